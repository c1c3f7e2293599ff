/** GML, DOT, Pajek and GDF. Gephi's readers of these merge or drop parallel edges and relations. */
@NullMarked
package org.nabla.plugin.reading.text;

import org.jspecify.annotations.NullMarked;
