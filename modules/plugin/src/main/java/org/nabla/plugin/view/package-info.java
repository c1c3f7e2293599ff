/** Gephi's Overview and its filters: what is on the screen. */
@NullMarked
package org.nabla.plugin.view;

import org.jspecify.annotations.NullMarked;
