/** Opens network files without losing an edge, a type or an attribute. */
@NullMarked
package org.nabla.plugin.importer;

import org.jspecify.annotations.NullMarked;
