/** Finding and making Gephi's workspaces. */
@NullMarked
package org.nabla.plugin.gephi.workspace;

import org.jspecify.annotations.NullMarked;
