/** What a user takes away: the table of all edges. */
@NullMarked
package org.nabla.analysis.export;

import org.jspecify.annotations.NullMarked;
