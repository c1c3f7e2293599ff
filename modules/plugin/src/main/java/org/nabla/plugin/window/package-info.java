/** The Nabla window, which only shows what the review package holds. */
@NullMarked
package org.nabla.plugin.window;

import org.jspecify.annotations.NullMarked;
