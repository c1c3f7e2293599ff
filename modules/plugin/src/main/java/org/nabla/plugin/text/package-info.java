/** Users' text, and ours: numbers, quotes, type names and XML. */
@NullMarked
package org.nabla.plugin.text;

import org.jspecify.annotations.NullMarked;
