/** The report of a detection, for Gephi's window and as a file. Internal. */
@NullMarked
package org.nabla.analysis.report;

import org.jspecify.annotations.NullMarked;
