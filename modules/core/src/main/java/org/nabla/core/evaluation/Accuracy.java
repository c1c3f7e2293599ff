package org.nabla.core.evaluation;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.nabla.core.math.Ranks;

/** Precision, recall and AUC of one score. A measure that is undefined on the given links is NaN. */
public final class Accuracy {
    private final int graded;
    private final int novel;
    private final int reported;
    private final int right;
    private final double auc;

    /** Grades the given links. The AUC is exact, from ranks, and a tie counts half. */
    public Accuracy(int[] links, IntPredicate isNovel, IntToDoubleFunction score, IntPredicate isReported) {
        double[] ofNovel = new double[links.length];
        double[] ofOthers = new double[links.length];
        int novelCount = 0;
        int otherCount = 0;
        int reportedCount = 0;
        int rightCount = 0;
        for (int link : links) {
            int hit = isReported.test(link) ? 1 : 0;
            reportedCount += hit;
            if (isNovel.test(link)) {
                ofNovel[novelCount++] = score.applyAsDouble(link);
                rightCount += hit;
            } else {
                ofOthers[otherCount++] = score.applyAsDouble(link);
            }
        }
        graded = links.length;
        novel = novelCount;
        reported = reportedCount;
        right = rightCount;
        auc = Ranks.auc(Arrays.copyOf(ofNovel, novelCount), Arrays.copyOf(ofOthers, otherCount));
    }

    public double auc() {
        return auc;
    }

    public int graded() {
        return graded;
    }

    public int novel() {
        return novel;
    }

    public int reported() {
        return reported;
    }

    public double precision() {
        return (double) right / reported;
    }

    public double recall() {
        return (double) right / novel;
    }

    /** The precision of random guessing. */
    public double chance() {
        return (double) novel / graded;
    }
}
