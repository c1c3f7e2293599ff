/** Reads types and structure from Gephi's graph, and writes scores to it. Internal. */
@NullMarked
package org.nabla.plugin.gephi.graph;

import org.jspecify.annotations.NullMarked;
