package org.nabla.analysis.summary;

import static org.nabla.io.text.Texts.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.nabla.analysis.result.Result;
import org.nabla.core.detection.LinkModels;
import org.nabla.core.learning.LabelDoubts;

/** The labels that fit their edges badly. */
public final class TypeNotes {
    private static final int MOST_DOUBTED = 20;

    /** A labelled edge that another type fits better. The field names are the stored format. */
    public static final class Doubt {
        public final NamedEdge edge;
        public final String recorded;
        public final String better;
        public final double doubt;

        Doubt(Result result, LabelDoubts doubts, int place) {
            edge = new NamedEdge(result.data(), place);
            recorded = result.graph().labels().text(place);
            better = doubts.isBackwards(place)
                    ? say("TypeNotes.reversed", recorded)
                    : result.graph().typeName(doubts.betterType(place));
            doubt = doubts.of(place);
        }
    }

    // The field names are the stored format.
    private final List<Doubt> doubts = new ArrayList<>();

    private int doubtedCount;

    TypeNotes() {}

    TypeNotes(Result result, LinkModels models) {
        int[] doubted = models.doubts().doubted();
        doubtedCount = doubted.length;
        Arrays.stream(doubted)
                .limit(MOST_DOUBTED)
                .forEachOrdered(edge -> doubts.add(new Doubt(result, models.doubts(), edge)));
    }

    /** The most doubted first. */
    public List<Doubt> doubts() {
        return List.copyOf(doubts);
    }

    /** The labels that are likelier to be wrong than right. */
    public int doubtedCount() {
        return doubtedCount;
    }

    public Optional<String> doubtSentence() {
        return doubts.stream()
                .findFirst()
                .map(first -> say("TypeNotes.doubts", doubtedCount, first.edge, first.recorded, first.better));
    }
}
