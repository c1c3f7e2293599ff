/** Error rates that hold for uneven labels. */
@NullMarked
package org.nabla.core.calibration;

import org.jspecify.annotations.NullMarked;
