/** GML, DOT, Pajek and GDF. Gephi's readers of these merge or drop parallel edges and relations. */
@NullMarked
package org.nabla.io.reading.text;

import org.jspecify.annotations.NullMarked;
