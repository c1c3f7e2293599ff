/** The "New Edge Types (Nabla)" statistic. */
@NullMarked
package org.nabla.plugin.statistics;

import org.jspecify.annotations.NullMarked;
