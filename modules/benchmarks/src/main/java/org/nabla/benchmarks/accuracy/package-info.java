/** Trials of accuracy on a folder of typed networks, which print the tables of docs/accuracy.md. */
@NullMarked
package org.nabla.benchmarks.accuracy;

import org.jspecify.annotations.NullMarked;
