/** A score learnt from the user's own network, with a false-discovery rate. docs/method.md explains it. Internal. */
@NullMarked
package org.nabla.core.novelty;

import org.jspecify.annotations.NullMarked;
