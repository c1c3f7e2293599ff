/** Turns a file of any format into one table of nodes and edges. Nothing here or below knows Gephi. */
@NullMarked
package org.nabla.io.reading;

import org.jspecify.annotations.NullMarked;
