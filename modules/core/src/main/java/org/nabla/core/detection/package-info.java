/** One run of detection: its options, and the one value that holds all of its results by edge. Internal. */
@NullMarked
package org.nabla.core.detection;

import org.jspecify.annotations.NullMarked;
