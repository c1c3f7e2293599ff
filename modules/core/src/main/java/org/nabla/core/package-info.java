/** What every part of Nabla shares: progress, cancellation and the error for input that cannot be used. */
@NullMarked
package org.nabla.core;

import org.jspecify.annotations.NullMarked;
