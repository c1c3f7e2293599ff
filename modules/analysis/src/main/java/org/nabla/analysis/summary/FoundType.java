package org.nabla.analysis.summary;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.labels.Labels;
import org.nabla.analysis.result.Result;
import org.nabla.core.leads.Lead;
import org.nabla.core.leads.Leads;
import org.nabla.core.study.CardEvidence;
import org.nabla.core.study.Proof;

/** The finding for one new type. Summary, window, figure, paragraph and report all show this one value. */
public final class FoundType {
    /** An earlier description serves until the edges have changed by this share, since describing them takes long. */
    private static final double SAME_LOOK = 0.1;

    // The field names are the stored format.
    public final String name;
    /** The edges that were answered with this name. */
    public final int answers;
    /** The edges that have this name in proposed_type, those with the answer too. */
    public final int proposed;
    /** The edges that are proved to have this very name. */
    public final int atLeast;
    /** Whether random draws prove more than the answers show by themselves, or prove most of a card. */
    public final boolean confirmed;

    private final List<LookUpCount> tallies;
    private final int[] progress;
    private final Card look;

    FoundType(Result result, String name, @Nullable FoundType earlier) {
        Proof.Count count = result.study().proof().of(name);
        int[] edges = result.edgesOf(name);
        List<CardEvidence> cards = result.study().proof().cards().stream()
                .filter(card -> !card.card.ended && card.name().equals(Optional.of(name)))
                .collect(toList());
        this.name = name;
        answers = count.answered;
        proposed = edges.length;
        atLeast = count.atLeast;
        confirmed = atLeast > answers || !cards.isEmpty();
        tallies = count.cards().stream().map(LookUpCount::new).collect(toList());
        progress = count.progress();
        look = earlier != null
                        && Math.abs(earlier.look.size() - proposed) <= SAME_LOOK * proposed
                        && earlier.colour().equals(result.colours().of(name))
                ? earlier.look
                : new Card(
                        result, described(result, name, edges), result.colours().of(name), null);
    }

    /** A type that mostly lies inside one known type is set against the rest of that. */
    private static Lead described(Result result, String name, int[] edges) {
        Labels labels = result.graph().labels();
        int within = Arrays.stream(edges)
                .filter(labels::has)
                .map(edge -> labels.of(edge)[0])
                .boxed()
                .collect(groupingBy(type -> type, counting()))
                .entrySet()
                .stream()
                .filter(type -> 2 * type.getValue() > edges.length
                        && !labels.names().get(type.getKey()).equals(name))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(-1);
        return result.scores()
                .models()
                .map(models -> Lead.of(
                                Lead.Kind.OWN,
                                0,
                                within,
                                Leads.inRandomOrder(
                                        edges, models.links(), result.scores().seed()))
                        .described(models.described(), models.types()))
                .orElse(Lead.of(Lead.Kind.OWN, 0, within, edges));
    }

    public Color colour() {
        return look.colour();
    }

    /** What sets its edges apart, in the form of a card. */
    public Card look() {
        return look;
    }

    /** The draws that the count rests on. */
    public List<LookUpCount> tallies() {
        return List.copyOf(tallies);
    }

    /** The proved count after each look-up. */
    public int[] progress() {
        return progress.clone();
    }

    public String title() {
        return say("FoundType.title", name, atLeast, proposed);
    }

    /** How the count comes about. */
    public String proof() {
        return Stream.concat(
                        Stream.of(say("FoundType.answers", answers)),
                        tallies.stream().map(LookUpCount::words))
                .collect(joining(" "));
    }
}
