/** Reads what any release stored, and converts formats 1 to 4, so that no other package knows of them. */
@NullMarked
package org.nabla.analysis.stored;

import org.jspecify.annotations.NullMarked;
