/** Says why an edge has its score, and whether edges can share a type. */
@NullMarked
package org.nabla.plugin.desktop.explain;

import org.jspecify.annotations.NullMarked;
