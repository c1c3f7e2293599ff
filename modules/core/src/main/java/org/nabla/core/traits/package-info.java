/** What can be said of a group of links in plain words. */
@NullMarked
package org.nabla.core.traits;

import org.jspecify.annotations.NullMarked;
