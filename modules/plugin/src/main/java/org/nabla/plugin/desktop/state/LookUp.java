package org.nabla.plugin.desktop.state;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;
import static org.nabla.io.text.Texts.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.result.Result;
import org.nabla.analysis.study.Vocabulary;
import org.nabla.analysis.summary.Card;
import org.nabla.analysis.summary.Question;
import org.nabla.analysis.summary.Summary;
import org.nabla.core.answers.NextCheck;
import org.nabla.core.study.Answer;
import org.nabla.plugin.gephi.session.Session;

/** What the window shows while it asks about one edge. It is worked out off the UI thread, and never changes. */
public final class LookUp {
    /** The types that get a button and a key. */
    private static final int MOST_CHOICES = 6;

    public final Result result;
    public final Summary summary;
    /** A place in the session's network; -1 if no edge is left. */
    public final int edge;

    public final String why;
    public final boolean canUndo;
    /** The two names as a search engine wants them. */
    public final String names;
    /** Headings, each with its lines. */
    public final Map<String, List<String>> facts;

    private final @Nullable Card only;

    /** About the {@code wanted} edge or, for -1, about the most useful one. With a card, that is its next draw. */
    public LookUp(Session session, @Nullable Card only, int wanted) {
        this.only = only;
        result = session.result();
        summary = session.summary();
        canUndo = session.canUndo();
        Optional<NextCheck> next = wanted < 0 ? session.next(only) : Optional.empty();
        edge = next.map(check -> check.edge).orElse(wanted);
        String earlier = result.checked().of(edge);
        why = next.map(check -> Question.of(result, check).why())
                        .orElse(edge < 0 ? say("LookUp.finished") : say("LookUp.ownChoice"))
                + (earlier.isEmpty() ? "" : " " + say("LookUp.earlierAnswer", earlier));
        Optional<EdgeFacts> about = edge < 0 ? Optional.empty() : Optional.of(new EdgeFacts(result, edge));
        names = about.map(EdgeFacts::names).orElse("");
        facts = about.map(EdgeFacts::sections).orElse(Map.of());
    }

    /** The known types, and then the new ones by their letters. */
    public List<String> types() {
        Vocabulary words = result.study().vocabulary();
        return Stream.concat(words.known().stream(), words.declared().stream().sorted())
                .collect(toList());
    }

    /** The likeliest answers. They keep the order of {@link #types}, so that their order cannot sway the user. */
    public List<String> choices() {
        List<String> types = types();
        Stream<String> ofThisEdge = edge < 0 || result.scores().models().isEmpty()
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(result.nameOf(result.typing().proposal(edge))),
                        result.graph().types().of(edge).stream());
        Set<String> likeliest = Stream.of(
                        ofThisEdge,
                        result.newNames().stream(),
                        result.study().words(Answer.Kind.KNOWN).keySet().stream(),
                        types.stream())
                .flatMap(part -> part)
                .filter(types::contains)
                .distinct()
                .limit(MOST_CHOICES)
                .collect(toSet());
        return types.stream().filter(likeliest::contains).collect(toList());
    }

    /** How far the look-ups have come, what a skip has cost, and what the next ones would bring. */
    public String progress() {
        int answers = result.checked().all().size();
        long skipped = result.study().proof().cards().stream()
                .filter(card -> !card.card.ended)
                .flatMap(card -> card.draws().stream())
                .filter(draw ->
                        draw.answer.kind == Answer.Kind.BLANK && AnswerRow.wasSkipped(result.study(), draw.edge))
                .count();
        List<String> parts =
                new ArrayList<>(List.of(answers == 0 ? say("LookUp.start") : say("LookUp.progress", answers)));
        if (skipped > 0) {
            parts.add(say("LookUp.skipped", skipped));
        }
        if (only != null) {
            summary.card(only.kind(), only.number())
                    .flatMap(card -> card.words().proof())
                    .ifPresent(parts::add);
        } else if (answers > 0 && !summary.verdict().isEmpty()) {
            parts.add(summary.verdict().get(summary.verdict().size() - 1));
        }
        return String.join(" ", parts);
    }
}
