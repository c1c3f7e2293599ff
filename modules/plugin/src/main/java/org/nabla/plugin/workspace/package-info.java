/** Finding and making Gephi's workspaces. */
@NullMarked
package org.nabla.plugin.workspace;

import org.jspecify.annotations.NullMarked;
