/** The immutable snapshot of a network that all scores are computed on. Internal. */
@NullMarked
package org.nabla.core.graph;

import org.jspecify.annotations.NullMarked;
