/** The colours that the window, the report and the figures share. */
@NullMarked
package org.nabla.analysis.palette;

import org.jspecify.annotations.NullMarked;
