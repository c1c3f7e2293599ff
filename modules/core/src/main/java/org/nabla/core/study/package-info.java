/** The frozen cards of a study, its answers, and what they prove. It knows nothing of how the cards were found. */
@NullMarked
package org.nabla.core.study;

import org.jspecify.annotations.NullMarked;
