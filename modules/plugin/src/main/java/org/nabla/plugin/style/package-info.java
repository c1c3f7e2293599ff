/** Saved projects name this renderer by its class, so it cannot move. */
@NullMarked
package org.nabla.plugin.style;

import org.jspecify.annotations.NullMarked;
