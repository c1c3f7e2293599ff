/** The state and the actions of the Nabla window. Nothing here needs a display. */
@NullMarked
package org.nabla.plugin.desktop.state;

import org.jspecify.annotations.NullMarked;
