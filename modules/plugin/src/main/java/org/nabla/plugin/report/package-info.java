/** The report of a detection, for Gephi's window and as a file. Internal. */
@NullMarked
package org.nabla.plugin.report;

import org.jspecify.annotations.NullMarked;
