/** The "D-Top Edges" filter. */
@NullMarked
package org.nabla.plugin.filter;

import org.jspecify.annotations.NullMarked;
