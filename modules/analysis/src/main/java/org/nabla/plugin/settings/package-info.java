/** The settings of a detection, shared by the panel, the command line and programs. */
@NullMarked
package org.nabla.plugin.settings;

import org.jspecify.annotations.NullMarked;
