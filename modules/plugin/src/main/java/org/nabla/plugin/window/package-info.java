/** Gephi stores the class of an open window in the user's settings, so it cannot move. */
@NullMarked
package org.nabla.plugin.window;

import org.jspecify.annotations.NullMarked;
