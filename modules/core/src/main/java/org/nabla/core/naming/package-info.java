/** Candidate types, and the likely type of each link. */
@NullMarked
package org.nabla.core.naming;

import org.jspecify.annotations.NullMarked;
