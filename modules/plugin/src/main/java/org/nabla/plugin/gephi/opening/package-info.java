/** Builds Gephi's workspace from a file. */
@NullMarked
package org.nabla.plugin.gephi.opening;

import org.jspecify.annotations.NullMarked;
