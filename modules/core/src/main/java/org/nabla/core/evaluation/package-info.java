/** Grades scores against a known truth: on the paper's model, and on a user's own network. Internal. */
@NullMarked
package org.nabla.core.evaluation;

import org.jspecify.annotations.NullMarked;
