package org.nabla.analysis.cards;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import org.nabla.analysis.Release;
import org.nabla.analysis.run.Outcome;
import org.nabla.analysis.run.TypedGraph;
import org.nabla.core.leads.Lead;
import org.nabla.io.text.Texts;
import org.nabla.io.text.Words;
import org.nabla.plugin.settings.DetectionSettings;

/** A paragraph for a paper: what was run, what was assumed, and what the look-ups prove. */
final class Methods {
    private Methods() {}

    static String of(Outcome outcome, List<Card> cards, List<String> trackRecord) {
        DetectionSettings settings = outcome.settings();
        TypedGraph graph = outcome.graph();
        List<String> parts = new ArrayList<>();
        parts.add(Texts.of(
                Methods.class,
                "network",
                Release.VERSION,
                outcome.data().direction(),
                Words.count(outcome.data().nodeCount(), "node"),
                Words.edges(outcome.data().edgeCount())));
        if (!outcome.data().isWhole()) {
            parts.add(Texts.of(Methods.class, "part"));
        }
        parts.add(
                graph.isUntyped()
                        ? Texts.of(Methods.class, "untyped")
                        : Texts.of(
                                Methods.class,
                                "types",
                                Words.quote(graph.types().column().title()),
                                Words.count(graph.known().size(), "known type"),
                                Words.quote(graph.known()),
                                Words.edges(outcome.fit().unlabelledCount())));
        List<String> searched = graph.types().knownByDefault().stream()
                .filter(type -> !graph.known().contains(type))
                .collect(toList());
        if (!searched.isEmpty()) {
            parts.add(Texts.of(Methods.class, "unlabelledTypes", Words.quote(searched)));
        }
        settings.renames()
                .forEach((old, name) ->
                        parts.add(Texts.of(Methods.class, "rename", Words.quote(old), Words.quote(name))));
        if (!graph.isUntyped()) {
            parts.add(Texts.of(
                    Methods.class,
                    "nabla",
                    settings.poolKnown() ? Texts.of(Methods.class, "pooled") : "",
                    settings.includeKnown() ? Texts.of(Methods.class, "includeKnown") : "",
                    Words.edges(outcome.fit().dTopCount())));
        }
        if (outcome.detection().learnt().isPresent()) {
            parts.add(Texts.of(
                    Methods.class,
                    "learning",
                    graph.columns().titles().isEmpty()
                            ? ""
                            : Texts.of(
                                    Methods.class,
                                    "columns",
                                    Words.quote(graph.columns().titles(), Integer.MAX_VALUE)),
                    settings.seed()));
        }
        outcome.novelty()
                .ifPresent(scores -> parts.add(Texts.of(
                        Methods.class,
                        "rate",
                        Words.edges(outcome.detection().edges(outcome.detection()::standsOut).length),
                        new PaperNotes(outcome).assumption(scores))));
        long unrated = cards.stream()
                .filter(card -> card.kind() != Lead.Kind.CANDIDATE_TYPE)
                .count();
        if (unrated > 0) {
            parts.add(Texts.of(
                    Methods.class,
                    "unrated",
                    unrated,
                    settings.inside().isEmpty()
                            ? ""
                            : Texts.of(Methods.class, "inside", Words.quote(settings.inside()))));
        }
        parts.addAll(lookUps(outcome, cards));
        trackRecord.forEach(sentence -> parts.add(sentence.replace("your own", "the recorded")));
        parts.add(Texts.of(Methods.class, "citation"));
        return String.join(" ", parts);
    }

    private static List<String> lookUps(Outcome outcome, List<Card> cards) {
        List<String> parts = new ArrayList<>();
        int answers = outcome.checked().all().size();
        parts.add(
                answers == 0
                        ? Texts.of(Methods.class, "noLookUps")
                        : Texts.of(Methods.class, "lookUps", Words.edges(answers)));
        cards.forEach(card ->
                card.words().proof().ifPresent(proof -> parts.add(card.words().title() + ". " + proof)));
        return parts;
    }
}
