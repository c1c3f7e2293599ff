/** Keeps a workspace's fit in memory, so that each answer of the user takes effect at once. */
@NullMarked
package org.nabla.plugin.gephi.session;

import org.jspecify.annotations.NullMarked;
