/** Small numerical tools that give the same bits on every machine. */
@NullMarked
package org.nabla.core.math;

import org.jspecify.annotations.NullMarked;
