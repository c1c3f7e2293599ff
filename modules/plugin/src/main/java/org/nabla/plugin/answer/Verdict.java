package org.nabla.plugin.answer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Labelling;
import org.nabla.core.novelty.NoveltyScores;
import org.nabla.plugin.run.Outcome;
import org.nabla.plugin.settings.Score;
import org.nabla.plugin.text.Words;

/** A headline and at most three sentences: what was found, how far to trust it, and what to do next. */
final class Verdict {
    private final Outcome outcome;
    private final @Nullable NoveltyScores novelty;
    private final int found;
    private final int untold;

    Verdict(Outcome outcome) {
        this.outcome = outcome;
        novelty = outcome.novelty().orElse(null);
        found = outcome.standOutCount();
        untold = outcome.cannotTellCount();
    }

    String headline() {
        String dTop = "D-Top holds " + Words.edges(outcome.dTopCount());
        if (outcome.unlabelledCount() == 0 && outcome.dTopCount() == 0) {
            return "Every edge already has a known type";
        } else if (novelty == null) {
            return outcome.dTopCount() == 0 ? "No edge was found: D-Top is empty" : dTop;
        } else if (found > 0) {
            String standOut = found == 1
                    ? "1 edge stands out at a 10% false-discovery rate"
                    : Words.number(found) + " edges stand out at a 10% false-discovery rate";
            return outcome.trusted() == Score.NABLA ? standOut + ", and " + dTop : standOut;
        }
        String nothing = novelty.hasTooFewLabels()
                ? "Too few labelled edges to tell"
                : 2 * untold > outcome.unlabelledCount()
                        ? "Cannot tell for most edges, and no evidence of a new type in the rest"
                        : "No evidence of a new type";
        return outcome.trusted() == Score.NABLA ? nothing + " by novelty, but " + dTop : nothing;
    }

    List<String> sentences() {
        if (outcome.unlabelledCount() == 0 && outcome.dTopCount() == 0) {
            return List.of();
        }
        if (novelty == null || outcome.trusted() == Score.NABLA) {
            return byNabla();
        }
        return List.of(finding(novelty), trust(novelty), next(novelty));
    }

    private List<String> byNabla() {
        PaperNotes paper = new PaperNotes(outcome);
        return List.of(
                paper.dTop(),
                outcome.detection().guarantee().isSupported()
                        ? "Go by nabla: the paper's guarantee can apply, so an edge with a positive nabla should be of a type that is not known."
                        : "Nothing shows this network to be stationary, and on other networks nabla is usually close to chance.",
                novelty == null && !outcome.detection().guarantee().isSupported()
                        ? "Next, run again with novelty, which works on real networks."
                        : "Next, look up the edges of D-Top.");
    }

    private String finding(NoveltyScores scores) {
        String searched = Words.number(outcome.unlabelledCount());
        int types = scores.candidateTypes().size();
        if (found > 0) {
            return types == 1
                    ? "Of " + searched
                            + " unlabelled edges, these are unlike the known types, and they form one candidate type."
                    : "Of " + searched + " unlabelled edges, these are unlike the known types, and they form " + types
                            + " candidate types.";
        } else if (scores.hasTooFewLabels()) {
            return scores.assumed() == Labelling.BY_NODE
                    ? "Nabla needs labels at " + NoveltyScores.FEWEST_TO_TELL
                            + " or more nodes to learn what the known types look like."
                    : "Nabla needs labels on " + NoveltyScores.FEWEST_TO_TELL
                            + " or more edges to learn what the known types look like.";
        }
        return "No group among the " + searched + " unlabelled edges is clearly unlike the known types.";
    }

    private String trust(NoveltyScores scores) {
        boolean uneven = scores.labels().gap().isPresent();
        if (!outcome.graph().columns().warnings().isEmpty()) {
            return "Do not trust this yet: a column that you chose seems to give the labels away.";
        } else if (found > 0) {
            return uneven
                    ? "Your labels are uneven, which Nabla allows for as far as it can see, so these may also be known types that nobody has studied."
                    : "They are leads, not proof: expect about one in ten to be an ordinary edge.";
        } else if (scores.hasTooFewLabels()) {
            return "Trust neither score yet.";
        }
        return untold > 0
                ? "For " + Words.number(untold)
                        + " of them Nabla cannot tell, because too few edges like them have a label."
                : "A new type that is rare, or wired like a known one, would go unnoticed.";
    }

    private String next(NoveltyScores scores) {
        String step = found > 0
                ? "Next, look up each candidate type's ten random edges"
                : untold > 0 || scores.hasTooFewLabels()
                        ? "Next, label a few random edges and run again"
                        : "Next, see likely_type for each edge's likeliest known type";
        List<String> unused = outcome.graph().columns().unused();
        return unused.isEmpty()
                ? step + "."
                : step + ", or let Nabla learn from unused columns such as " + Words.quote(unused.get(0)) + ".";
    }
}
