/** The Generator of degradation-evolution networks. */
@NullMarked
package org.nabla.plugin.generator;

import org.jspecify.annotations.NullMarked;
