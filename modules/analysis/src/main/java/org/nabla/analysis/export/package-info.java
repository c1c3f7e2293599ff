/** What a user takes away: the table of all edges, and the sheet of edges to look up. */
@NullMarked
package org.nabla.analysis.export;

import org.jspecify.annotations.NullMarked;
