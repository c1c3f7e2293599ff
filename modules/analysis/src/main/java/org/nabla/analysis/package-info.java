/** From a network and settings to an answer, without Gephi or Swing. */
@NullMarked
package org.nabla.analysis;

import org.jspecify.annotations.NullMarked;
