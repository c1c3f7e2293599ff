/** Where nodes stand when a file does not say. */
@NullMarked
package org.nabla.plugin.gephi.layout;

import org.jspecify.annotations.NullMarked;
