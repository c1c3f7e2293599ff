/** Writes results to files, each whole or not at all. */
@NullMarked
package org.nabla.cli.output;

import org.jspecify.annotations.NullMarked;
