/** The settings of a detection, as a form. */
@NullMarked
package org.nabla.plugin.desktop.settings;

import org.jspecify.annotations.NullMarked;
