package org.nabla.benchmarks.accuracy;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.nabla.analysis.run.Fit;
import org.nabla.analysis.run.Outcome;
import org.nabla.core.Work;
import org.nabla.core.answers.Conclusions;
import org.nabla.core.detection.Detection;
import org.nabla.core.math.Ranks;
import org.nabla.core.study.Entry;
import org.nabla.core.study.Status;
import org.nabla.core.study.Study;

/** A user who answers forty questions truly, one at a time, as in the window. */
final class LookUpTrial {
    private static final int QUESTIONS = 40;

    private LookUpTrial() {}

    /** The F1 of the hidden type's name on the edges that were not asked about, and 1 if a card was confirmed. */
    static double[] of(TrueNetwork network, Fit fit, int hidden) {
        Outcome outcome = fit.given(fit.open(Study.EMPTY, List.of()), Work.unobserved());
        for (int question = 0; question < QUESTIONS; question++) {
            Map<Integer, String> answer = outcome.conclusions().nextChecks(1, Set.of(), null).stream()
                    .collect(toMap(check -> check.edge, check -> TrueNetwork.nameOf(network.types[check.edge])));
            outcome = outcome.with(
                    outcome.study().taking(answer.values()).deciding(answer, Entry.WINDOW, Map.of()),
                    Work.unobserved());
        }
        Detection detection = fit.detection();
        Conclusions end = outcome.conclusions();
        Map<Integer, String> answers = outcome.checked().all();
        int fresh = outcome.newNames().isEmpty()
                ? outcome.typeNames().size()
                : outcome.typeNames().indexOf(TrueNetwork.nameOf(hidden));
        int[] named = detection.edges(edge -> !answers.containsKey(edge) && end.proposal(edge).type == fresh);
        int[] truly = detection.edges(edge -> !answers.containsKey(edge) && network.types[edge] == hidden);
        boolean confirmed = outcome.leads().all().stream()
                .anyMatch(lead -> end.evidence(lead).status() == Status.CONFIRMED);
        return new double[] {
            2.0
                    * Ranks.where(named, edge -> network.types[edge] == hidden).length
                    / Math.max(1, named.length + truly.length),
            confirmed ? 1 : 0
        };
    }
}
