/** Users' text, and ours: numbers, quotes, type names and XML. */
@NullMarked
package org.nabla.io.text;

import org.jspecify.annotations.NullMarked;
