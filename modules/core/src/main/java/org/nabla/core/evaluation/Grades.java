package org.nabla.core.evaluation;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.nabla.core.detection.Scores;

/** Both scores of one detection, graded on the same edges. */
public final class Grades {
    private final Accuracy nabla;
    private final @Nullable Accuracy novelty;

    public Grades(Scores scores, int[] edges, IntPredicate isNovel) {
        nabla = new Accuracy(edges, isNovel, scores::nabla, scores::inDTop);
        novelty = scores.noveltyScores().isPresent()
                ? new Accuracy(edges, isNovel, scores::novelty, scores::standsOut)
                : null;
    }

    /** nabla's AUC, with the precision of D-Top. */
    public Accuracy nabla() {
        return nabla;
    }

    /** novelty's AUC, with the precision of the edges that stand out. */
    public Optional<Accuracy> novelty() {
        return Optional.ofNullable(novelty);
    }
}
