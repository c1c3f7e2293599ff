/** Saved projects name this filter by its class, so it cannot move. */
@NullMarked
package org.nabla.plugin.view;

import org.jspecify.annotations.NullMarked;
