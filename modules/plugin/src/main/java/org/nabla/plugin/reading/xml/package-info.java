/** GraphML and XGMML. */
@NullMarked
package org.nabla.plugin.reading.xml;

import org.jspecify.annotations.NullMarked;
