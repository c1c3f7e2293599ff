/** The settings of a detection, as a form. */
@NullMarked
package org.nabla.plugin.panel;

import org.jspecify.annotations.NullMarked;
