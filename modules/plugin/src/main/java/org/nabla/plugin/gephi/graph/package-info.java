/** Gephi's workspaces and graphs: locks, copies, columns and positions. */
@NullMarked
package org.nabla.plugin.gephi.graph;

import org.jspecify.annotations.NullMarked;
