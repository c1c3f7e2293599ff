/** What a run means, in the words that the report, the window and the command line share. */
@NullMarked
package org.nabla.analysis.summary;

import org.jspecify.annotations.NullMarked;
