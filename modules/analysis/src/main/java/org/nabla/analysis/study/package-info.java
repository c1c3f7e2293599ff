/** A study beside a network: which edge is which, what an answer's text means, sheets, and the study's file. */
@NullMarked
package org.nabla.analysis.study;

import org.jspecify.annotations.NullMarked;
