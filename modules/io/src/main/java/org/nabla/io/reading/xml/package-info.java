/** GraphML and XGMML. */
@NullMarked
package org.nabla.io.reading.xml;

import org.jspecify.annotations.NullMarked;
