/** Node-link JSON, Cytoscape's JSON, arrays of edges, CX and CX2. */
@NullMarked
package org.nabla.io.reading.json;

import org.jspecify.annotations.NullMarked;
