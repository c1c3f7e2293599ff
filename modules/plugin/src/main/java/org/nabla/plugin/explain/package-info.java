/** Says why an edge has its score, and whether edges can share a type. */
@NullMarked
package org.nabla.plugin.explain;

import org.jspecify.annotations.NullMarked;
