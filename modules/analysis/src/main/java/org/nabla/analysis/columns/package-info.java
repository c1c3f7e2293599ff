/** Which of the user's columns novelty may learn from, and as what. */
@NullMarked
package org.nabla.analysis.columns;

import org.jspecify.annotations.NullMarked;
