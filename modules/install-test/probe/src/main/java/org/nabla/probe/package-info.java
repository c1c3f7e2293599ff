/** Runs inside the NetBeans Platform, and uses the installed plugin as Gephi would. */
@NullMarked
package org.nabla.probe;

import org.jspecify.annotations.NullMarked;
