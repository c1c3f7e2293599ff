/** Groups of edges that are worth a look: candidate types, blind spots and subtypes, and the likely known types. */
@NullMarked
package org.nabla.core.leads;

import org.jspecify.annotations.NullMarked;
