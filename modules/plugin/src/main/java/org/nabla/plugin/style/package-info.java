/**
 * Colours and thickens edges by their scores, and brings the user's own look back. Projects store ScoreThickness by
 * name.
 */
@NullMarked
package org.nabla.plugin.style;

import org.jspecify.annotations.NullMarked;
