/** Edge tables and node tables, in delimited text, SIF and xlsx. */
@NullMarked
package org.nabla.io.reading.table;

import org.jspecify.annotations.NullMarked;
