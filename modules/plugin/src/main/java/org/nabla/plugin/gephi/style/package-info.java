/** Colours the edges in Gephi by the scores, and brings back the user's own look. */
@NullMarked
package org.nabla.plugin.gephi.style;

import org.jspecify.annotations.NullMarked;
