package org.nabla.analysis.cards;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import org.nabla.analysis.Release;
import org.nabla.analysis.run.Outcome;
import org.nabla.analysis.run.TypedGraph;
import org.nabla.analysis.study.OpenStudy;
import org.nabla.core.leads.Lead;
import org.nabla.core.study.Answer;
import org.nabla.core.study.Entry;
import org.nabla.io.network.Network;
import org.nabla.io.network.TypeList;
import org.nabla.io.text.Texts;
import org.nabla.io.text.TypeValues;
import org.nabla.io.text.Words;
import org.nabla.plugin.settings.DetectionSettings;

/** A paragraph for a paper. It tells only of what had a part in the result. */
final class Methods {
    private static final int MOST_RENAMES = 5;

    private final Outcome outcome;
    private final TypedGraph graph;
    private final DetectionSettings settings;
    private final List<Card> cards;
    private final List<FoundType> found;
    private final List<String> otherDraws;
    private final List<String> parts = new ArrayList<>();

    Methods(Outcome outcome, List<Card> cards, List<FoundType> found, List<String> otherDraws) {
        this.found = found;
        this.otherDraws = otherDraws;
        this.outcome = outcome;
        this.cards = cards;
        graph = outcome.graph();
        settings = outcome.settings();
    }

    String paragraph() {
        network();
        if (outcome.leadsWithNabla()) {
            parts.add(Texts.of(
                    Methods.class,
                    "nabla",
                    settings.poolKnown() ? Texts.of(Methods.class, "pooled") : "",
                    Words.edges(outcome.fit().dTopCount()),
                    settings.includeKnown() ? Texts.of(Methods.class, "includeKnown") : ""));
        }
        if (outcome.detection().learnt().isPresent()) {
            leads();
        }
        if (outcome.study().study().log.entries().stream().noneMatch(Entry::isAnswer)) {
            parts.add(
                    cards.isEmpty()
                            ? Texts.of(Methods.class, "nothingLookedUp")
                            : Texts.of(Methods.class, "noLookUps"));
        } else {
            lookUps();
        }
        return String.join(" ", parts);
    }

    private void network() {
        Network data = outcome.data();
        parts.add(Texts.of(
                Methods.class,
                "network",
                data.direction().equals("undirected") ? "an undirected" : "a " + data.direction(),
                Words.count(data.nodeCount(), "node"),
                Words.edges(data.edgeCount()),
                Release.VERSION));
        if (!data.isWhole()) {
            parts.add(data.periodWords()
                    .map(period -> Texts.of(Methods.class, "period", period))
                    .orElse(Texts.of(Methods.class, "part")));
        }
        List<String> types = outcome.study().vocabulary().known();
        String known = Words.count(types.size(), "known type") + " (" + Words.quote(types) + ")";
        parts.add(
                graph.isUntyped()
                        ? Texts.of(Methods.class, "untyped")
                        : outcome.fit().unlabelledCount() == 0
                                ? Texts.of(Methods.class, "fullyTyped", known)
                                : Texts.of(
                                        Methods.class,
                                        "types",
                                        known,
                                        Words.edges(outcome.fit().unlabelledCount())));
        List<String> searched = graph.types().knownByDefault().stream()
                .filter(type -> !graph.known().contains(type))
                .collect(toList());
        if (!searched.isEmpty()) {
            parts.add(Texts.of(Methods.class, "unlabelledTypes", Words.quote(searched)));
        }
        TypeList list = settings.typeList();
        List<String> renamed = list.readAs.keySet().stream()
                .filter(old ->
                        !TypeValues.key(old).equals(TypeValues.key(graph.types().readAs(old))))
                .collect(toList());
        if (renamed.size() > MOST_RENAMES) {
            parts.add(Texts.of(Methods.class, "renames", Words.number(renamed.size())));
        } else {
            renamed.forEach(old -> parts.add(Texts.of(
                    Methods.class,
                    "rename",
                    Words.quote(old),
                    Words.quote(graph.types().readAs(old)))));
        }
        if (!list.reversed.isEmpty()) {
            parts.add(Texts.of(Methods.class, "reversed", Words.quote(list.reversed)));
        }
    }

    private void leads() {
        List<String> titles = graph.columns().titles();
        String learnt = Texts.of(
                Methods.class,
                "learnt",
                titles.isEmpty()
                        ? ""
                        : titles.size() == 1
                                ? Texts.of(Methods.class, "column", Words.quote(titles))
                                : Texts.of(Methods.class, "columns", Words.quote(titles, Integer.MAX_VALUE)),
                settings.seed());
        outcome.novelty().ifPresent(scores -> parts.add(Texts.of(Methods.class, "novelty", learnt)));
        if (outcome.novelty().isEmpty()) {
            parts.add(Texts.of(
                    Methods.class,
                    "inside",
                    settings.inside().isEmpty() ? Texts.of(Methods.class, "eachType") : Words.quote(settings.inside()),
                    learnt));
        }
        List<String> kinds = Verdict.counted(
                cards.stream().filter(card -> card.kind() != Lead.Kind.OWN).collect(toList()));
        parts.add(
                kinds.isEmpty()
                        ? Texts.of(Methods.class, "noLead")
                        : Texts.of(Methods.class, "leads", Words.series(kinds)));
    }

    private void lookUps() {
        OpenStudy study = outcome.study();
        long answers = study.study().log.edges().stream()
                .filter(edge -> !study.study().log.standing(edge).isEmpty())
                .count();
        long draws = study.proof().cards().stream()
                .flatMap(card -> card.draws().stream())
                .filter(draw -> !draw.answer.isWanted())
                .mapToInt(draw -> draw.edge)
                .distinct()
                .count();
        parts.add(
                draws == 0
                        ? Texts.of(Methods.class, "noDraws", Words.edges(answers))
                        : Texts.of(
                                Methods.class,
                                "lookUps",
                                Words.edges(answers),
                                draws == answers ? Texts.of(Methods.class, "all") : Words.number(draws)));
        if (found.isEmpty()) {
            parts.add(
                    study.words(Answer.Kind.UNCLEAR).isEmpty()
                            ? Texts.of(Methods.class, "noneNew")
                            : Texts.of(Methods.class, "unclear"));
        } else if (outcome.detection().learnt().isPresent()) {
            parts.add(Texts.of(Methods.class, "typing"));
        }
        for (FoundType type : found) {
            parts.add(Texts.of(
                    Methods.class,
                    "found",
                    Words.quote(type.name),
                    Words.edges(type.atLeast),
                    Words.number(type.proposed)));
            parts.add(type.proof());
        }
        parts.addAll(CardWords.accountsBeside(cards, found));
        parts.addAll(otherDraws);
    }
}
