package org.nabla.analysis.cards;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.nabla.analysis.run.Outcome;
import org.nabla.analysis.run.TypedGraph;
import org.nabla.core.detection.Learnt;
import org.nabla.core.leads.AlikeTypes;
import org.nabla.core.leads.LabelDoubts;
import org.nabla.io.text.Texts;
import org.nabla.io.text.Words;

/** What looks amiss in the known types: labels that fit badly, and pairs of types that cannot be told apart. */
public final class TypeNotes {
    private static final int MOST_DOUBTED = 20;

    /** A labelled edge that another type fits better. The field names are the stored format. */
    public static final class Doubt {
        public final NamedEdge edge;
        public final String recorded;
        public final String better;
        public final double doubt;

        Doubt(Outcome outcome, LabelDoubts doubts, int place) {
            edge = new NamedEdge(outcome.data(), place);
            recorded = outcome.graph().labels().text(place);
            better = outcome.graph().typeName(doubts.betterType(place));
            doubt = doubts.of(place);
        }
    }

    /** Two known types, the commoner first. The field names are the stored format. */
    public static final class AlikePair {
        public final String first;
        public final String second;
        public final double confusion;

        AlikePair(TypedGraph graph, AlikeTypes.Pair pair) {
            first = graph.typeName(pair.first);
            second = graph.typeName(pair.second);
            confusion = pair.confusion;
        }

        public String words() {
            return Texts.of(TypeNotes.class, "pair", Words.quote(first), Words.quote(second));
        }
    }

    // The field names are the stored format.
    private final List<Doubt> doubts = new ArrayList<>();
    private final List<AlikePair> alikePairs = new ArrayList<>();
    private int doubtedCount;

    TypeNotes() {}

    TypeNotes(Outcome outcome, Learnt learnt) {
        int[] doubted = learnt.doubts().doubted();
        doubtedCount = doubted.length;
        Arrays.stream(doubted)
                .limit(MOST_DOUBTED)
                .forEachOrdered(edge -> doubts.add(new Doubt(outcome, learnt.doubts(), edge)));
        learnt.alikeTypes().forEach(pair -> alikePairs.add(new AlikePair(outcome.graph(), pair)));
    }

    /** The most doubted first. */
    public List<Doubt> doubts() {
        return List.copyOf(doubts);
    }

    /** The labels that are likelier to be wrong than right. */
    public int doubtedCount() {
        return doubtedCount;
    }

    public List<AlikePair> alikePairs() {
        return List.copyOf(alikePairs);
    }

    public Optional<String> doubtSentence() {
        return doubts.stream()
                .findFirst()
                .map(first -> Texts.of(
                        TypeNotes.class,
                        "doubts",
                        Words.count(doubtedCount, "label"),
                        first.edge,
                        Words.quote(first.recorded),
                        Words.quote(first.better)));
    }

    public Optional<String> alikeSentence(int most) {
        return alikePairs.isEmpty()
                ? Optional.empty()
                : Optional.of(Texts.of(
                        TypeNotes.class,
                        "alike",
                        alikePairs.stream().limit(most).map(AlikePair::words).collect(joining(", nor "))));
    }
}
