/** The Nabla window and its pages. Gephi stores NablaWindow by name. */
@NullMarked
package org.nabla.plugin.window;

import org.jspecify.annotations.NullMarked;
