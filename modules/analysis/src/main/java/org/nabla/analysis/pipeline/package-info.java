/** Assembles a run. The command line, the statistic and the window all start here. */
@NullMarked
package org.nabla.analysis.pipeline;

import org.jspecify.annotations.NullMarked;
