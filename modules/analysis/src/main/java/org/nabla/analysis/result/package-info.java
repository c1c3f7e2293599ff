/** Takes a graph through detection, without changing it. Internal. */
@NullMarked
package org.nabla.analysis.result;

import org.jspecify.annotations.NullMarked;
