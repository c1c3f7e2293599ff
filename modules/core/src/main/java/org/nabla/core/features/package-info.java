/** Links described in numbers: by their wiring, the labels around them, and the user's columns. */
@NullMarked
package org.nabla.core.features;

import org.jspecify.annotations.NullMarked;
