/** The paper's degradation-evolution model of a network over time. Internal. */
@NullMarked
package org.nabla.core.model;

import org.jspecify.annotations.NullMarked;
