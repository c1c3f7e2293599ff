/** What each type joins, when it begins, and which names may be one type. Internal. */
@NullMarked
package org.nabla.analysis.types;

import org.jspecify.annotations.NullMarked;
