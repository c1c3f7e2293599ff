/** The parts that our panels and long tasks share. Internal. */
@NullMarked
package org.nabla.plugin.desktop.forms;

import org.jspecify.annotations.NullMarked;
