/** Colours edges by score. Internal. */
@NullMarked
package org.nabla.plugin.style;

import org.jspecify.annotations.NullMarked;
