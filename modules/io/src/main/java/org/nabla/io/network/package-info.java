/** A network with its columns, whether it lies in Gephi or comes straight from a file. */
@NullMarked
package org.nabla.io.network;

import org.jspecify.annotations.NullMarked;
