/** A file's bytes and text, and the options for reading it. */
@NullMarked
package org.nabla.io.reading.file;

import org.jspecify.annotations.NullMarked;
