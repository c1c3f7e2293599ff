/** The figure for a paper: a network or its summary, with a title and a legend, as SVG, PDF or PNG. */
@NullMarked
package org.nabla.analysis.figure;

import org.jspecify.annotations.NullMarked;
