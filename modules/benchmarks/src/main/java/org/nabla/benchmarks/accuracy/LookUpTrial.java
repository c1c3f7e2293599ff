package org.nabla.benchmarks.accuracy;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.nabla.core.Work;
import org.nabla.core.answers.Answers;
import org.nabla.core.answers.Conclusions;
import org.nabla.core.answers.LookUps;
import org.nabla.core.answers.Status;
import org.nabla.core.detection.Detection;
import org.nabla.core.math.Ranks;

/** A user who answers forty questions truly, one at a time, as in the window. */
final class LookUpTrial {
    private static final int QUESTIONS = 40;

    private LookUpTrial() {}

    /** The F1 of the hidden type's name on the edges that were not asked about, and 1 if a card was confirmed. */
    static double[] of(TrueNetwork network, Detection detection, int hidden) {
        int fresh = detection.network().typeCount();
        LookUps lookUps = new LookUps(detection);
        Map<Integer, Integer> answers = new HashMap<>();
        for (int question = 0; question < QUESTIONS; question++) {
            lookUps.given(new Answers(fresh, answers), Work.unobserved())
                    .nextChecks(1, Set.of(), null)
                    .forEach(check -> answers.put(
                            check.edge, network.types[check.edge] == hidden ? fresh : network.types[check.edge]));
        }
        Conclusions end = lookUps.given(new Answers(fresh, answers), Work.unobserved());
        int[] named = detection.edges(edge -> !answers.containsKey(edge) && end.proposal(edge).type == fresh);
        int[] truly = detection.edges(edge -> !answers.containsKey(edge) && network.types[edge] == hidden);
        boolean confirmed = detection.leads().all().stream()
                .anyMatch(lead -> end.evidence(lead).status() == Status.CONFIRMED);
        return new double[] {
            2.0
                    * Ranks.where(named, edge -> network.types[edge] == hidden).length
                    / Math.max(1, named.length + truly.length),
            confirmed ? 1 : 0
        };
    }
}
