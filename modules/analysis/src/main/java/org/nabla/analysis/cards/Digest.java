package org.nabla.analysis.cards;

import static java.util.stream.Collectors.toList;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nabla.analysis.run.Outcome;
import org.nabla.plugin.settings.Score;

/** The verdict and the cards of one run. A project keeps it, so that the window can show it again. */
public final class Digest {
    private static final int FORMAT = 2;

    // The field names are the stored format: add to them, but never rename one.
    private final int format;
    private final String headline;
    private final List<String> verdict;
    private final List<String> aboutLabels;
    private final Score goBy;
    private final List<Card> cards;
    private final List<NamedEdge> worthLabelling;

    public Digest(Outcome outcome) {
        Verdict words = new Verdict(outcome);
        format = FORMAT;
        headline = words.headline();
        verdict = words.sentences();
        aboutLabels = new LabelNotes(outcome).sentences();
        goBy = outcome.trusted();
        cards = outcome.novelty().stream()
                .flatMap(scores -> IntStream.rangeClosed(
                                1, scores.candidateTypes().size())
                        .mapToObj(number -> new Card(outcome, scores, number)))
                .collect(toList());
        worthLabelling = NamedEdge.all(
                outcome.data(),
                outcome.novelty()
                        .map(scores -> scores.labels().worthLabelling())
                        .orElse(new int[0]));
    }

    /** Reads what {@link #toJson} wrote; empty if the text is damaged. */
    public static Optional<Digest> fromJson(String json) {
        try {
            return Optional.ofNullable(new Gson().fromJson(json, Digest.class))
                    .filter(read -> read.format >= FORMAT
                            && Stream.of(
                                            read.headline,
                                            read.verdict,
                                            read.aboutLabels,
                                            read.goBy,
                                            read.cards,
                                            read.worthLabelling)
                                    .allMatch(Objects::nonNull));
        } catch (JsonParseException e) {
            return Optional.empty();
        }
    }

    public String toJson() {
        return new Gson().toJson(this);
    }

    public String headline() {
        return headline;
    }

    /** What was found, how far to trust it, and what to do next. */
    public List<String> verdict() {
        return List.copyOf(verdict);
    }

    /** How the labels are uneven, where nothing can be told, and which edges were not searched. */
    public List<String> aboutLabels() {
        return List.copyOf(aboutLabels);
    }

    public Score goBy() {
        return goBy;
    }

    public List<Card> cards() {
        return List.copyOf(cards);
    }

    /** Random unlabelled edges, from the part that cannot be told if there is one. */
    public List<NamedEdge> worthLabelling() {
        return List.copyOf(worthLabelling);
    }
}
