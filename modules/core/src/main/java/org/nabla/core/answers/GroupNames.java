package org.nabla.core.answers;

import java.util.Arrays;
import org.nabla.core.detection.Detection;
import org.nabla.core.math.Ranks;

/** The cheap step from a fit and the answers to a name for each candidate type. */
public final class GroupNames {
    private GroupNames() {}

    /** The type that most answers on a group's edges give; {@link Answers#UNANSWERED} if none has a majority. */
    public static int of(Detection fit, Answers answers, int number) {
        int[] given = Arrays.stream(answers.edges())
                .filter(edge -> fit.candidateType(edge) == number)
                .map(answers::of)
                .filter(type -> type >= 0)
                .toArray();
        return Arrays.stream(given)
                .filter(type -> 2 * Ranks.where(given, other -> other == type).length > given.length)
                .findFirst()
                .orElse(Answers.UNANSWERED);
    }
}
