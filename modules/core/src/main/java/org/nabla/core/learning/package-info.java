/** Models that learn from the labelled links. */
@NullMarked
package org.nabla.core.learning;

import org.jspecify.annotations.NullMarked;
