/** The user's node and edge columns, and the test of whether one gives the labels away. */
@NullMarked
package org.nabla.core.columns;

import org.jspecify.annotations.NullMarked;
