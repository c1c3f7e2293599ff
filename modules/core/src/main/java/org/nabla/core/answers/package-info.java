/** What the user looked up, and what follows from it. No fit depends on this package. */
@NullMarked
package org.nabla.core.answers;

import org.jspecify.annotations.NullMarked;
