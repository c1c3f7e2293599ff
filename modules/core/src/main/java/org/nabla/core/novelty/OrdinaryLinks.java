package org.nabla.core.novelty;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Ranks;

/**
 * The links that a score finds most like the labelled ones, which are taken to be of known types. As in Storey's
 * estimate of the share of true null hypotheses, they show how many links of known types a set holds.
 */
final class OrdinaryLinks {
    private final IntPredicate labelled;
    private final int[] ordinary;
    private final IntPredicate test;

    /** {@code score} rises as a link gets less like the labelled ones. */
    OrdinaryLinks(int[] links, IntPredicate labelled, IntToDoubleFunction score) {
        this.labelled = labelled;
        double limit = Ranks.quantile(Indices.where(links, labelled), score, Assumption.ORDINARY);
        test = link -> score.applyAsDouble(link) <= limit;
        ordinary = Indices.where(links, test);
    }

    boolean contains(int link) {
        return test.test(link);
    }

    int size() {
        return ordinary.length;
    }

    int count(IntPredicate among) {
        return Indices.count(ordinary, among);
    }

    /** The unlabelled ordinary links for each labelled one, with one added to both. */
    double odds() {
        return (count(labelled.negate()) + 1.0) / (count(labelled) + 1);
    }
}
