package org.nabla.core.answers;

import org.nabla.core.study.Evidence;

/** How far the look-ups on one card have come. */
public final class Draws {
    final Evidence evidence;
    final int[] waiting;
    final boolean survey;

    /** {@code waiting} are the network's edges that were drawn and still lack an answer. */
    public Draws(Evidence evidence, int[] waiting, boolean survey) {
        this.evidence = evidence;
        this.waiting = waiting.clone();
        this.survey = survey;
    }
}
