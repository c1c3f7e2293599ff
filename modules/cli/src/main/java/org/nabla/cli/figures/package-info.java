/** The charts and data files of the experiments. */
@NullMarked
package org.nabla.cli.figures;

import org.jspecify.annotations.NullMarked;
