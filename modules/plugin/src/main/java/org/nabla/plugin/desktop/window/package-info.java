/** The Nabla window, which only shows what the review package holds. */
@NullMarked
package org.nabla.plugin.desktop.window;

import org.jspecify.annotations.NullMarked;
