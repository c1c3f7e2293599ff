/** The command line: one class for each command, over the plugin's own services. */
@NullMarked
package org.nabla.cli;

import org.jspecify.annotations.NullMarked;
