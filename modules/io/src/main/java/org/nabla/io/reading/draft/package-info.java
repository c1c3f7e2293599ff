/** A network while it is read, and as the finished table. */
@NullMarked
package org.nabla.io.reading.draft;

import org.jspecify.annotations.NullMarked;
