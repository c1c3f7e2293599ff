/** Drives Gephi's Overview: its filter, camera and switches. */
@NullMarked
package org.nabla.plugin.gephi.view;

import org.jspecify.annotations.NullMarked;
