/** What the words in a type column and in the answers mean. */
@NullMarked
package org.nabla.analysis.labels;

import org.jspecify.annotations.NullMarked;
