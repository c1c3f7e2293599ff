package org.nabla.analysis.cards;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.nabla.analysis.Release;
import org.nabla.analysis.run.Outcome;
import org.nabla.analysis.run.TypedGraph;
import org.nabla.analysis.study.OpenStudy;
import org.nabla.core.Labelling;
import org.nabla.core.leads.Lead;
import org.nabla.core.study.ShareBounds;
import org.nabla.core.study.Status;
import org.nabla.io.network.Network;
import org.nabla.io.text.Texts;
import org.nabla.io.text.Words;
import org.nabla.plugin.settings.DetectionSettings;

/** A paragraph for a paper. It tells only of what had a part in the result. */
final class Methods {
    private final Outcome outcome;
    private final TypedGraph graph;
    private final DetectionSettings settings;
    private final List<Card> cards;
    private final List<Card> drawn;
    private final List<String> parts = new ArrayList<>();

    Methods(Outcome outcome, List<Card> cards) {
        this.outcome = outcome;
        this.cards = cards;
        graph = outcome.graph();
        settings = outcome.settings();
        drawn = cards.stream()
                .filter(card -> card.newShare().orElseThrow().checked > 0)
                .collect(toList());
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
        if (outcome.checked().all().isEmpty() && drawn.isEmpty()) {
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
            parts.add(Texts.of(Methods.class, "part"));
        }
        String known = Words.count(graph.known().size(), "known type") + " (" + Words.quote(graph.known()) + ")";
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
        settings.renames()
                .forEach((old, name) ->
                        parts.add(Texts.of(Methods.class, "rename", Words.quote(old), Words.quote(name))));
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
        outcome.novelty().ifPresent(scores -> {
            parts.add(Texts.of(Methods.class, "novelty", learnt));
            int found = outcome.detection().edges(outcome.detection()::standsOut).length;
            parts.add(
                    found == 0
                            ? Texts.of(Methods.class, "noneStoodOut")
                            : Texts.of(
                                    Methods.class,
                                    "stoodOut",
                                    Words.edges(found),
                                    settings.labelling() == Labelling.BY_EDGE
                                            ? Texts.of(Methods.class, "ifRandom")
                                            : Texts.of(Methods.class, "ifOneInFour")));
        });
        if (outcome.novelty().isEmpty()) {
            parts.add(Texts.of(
                    Methods.class,
                    "inside",
                    settings.inside().isEmpty() ? Texts.of(Methods.class, "eachType") : Words.quote(settings.inside()),
                    learnt));
        }
        long leads = cards.stream().filter(card -> card.kind() != Lead.Kind.OWN).count();
        parts.add(
                leads == 0
                        ? Texts.of(Methods.class, "noLead")
                        : leads == 1 ? Texts.of(Methods.class, "oneLead") : Texts.of(Methods.class, "leads", leads));
    }

    private void lookUps() {
        OpenStudy study = outcome.study();
        long answers = study.study().log.edges().stream()
                .filter(edge -> !study.study().log.standing(edge).isEmpty())
                .count();
        long draws = outcome.leads().all().stream()
                .flatMap(lead -> outcome.conclusions().evidence(lead).draws().stream())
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
        long ended = study.study().cards.stream()
                .filter(card ->
                        card.ended && study.evidence(card, ShareBounds.ERROR).checked() > 0)
                .count();
        if (ended > 0) {
            parts.add(Texts.of(Methods.class, "ended", ended));
        }
        List<String> names = List.copyOf(study.vocabulary().newNames().keySet());
        names.forEach(this::newType);
        if (names.isEmpty()) {
            parts.add(Texts.of(Methods.class, "noneNew"));
        }
        drawn.stream()
                .filter(card -> card.status() == Status.REFUTED || card.isSurvey())
                .forEach(card -> {
                    Card.NewShare share = card.newShare().orElseThrow();
                    parts.add(
                            card.isSurvey() && share.hits == 0
                                    ? Texts.of(
                                            Methods.class,
                                            "emptySurvey",
                                            share.checked,
                                            Words.edges(card.size()),
                                            CardWords.under(share))
                                    : card.isSurvey()
                                            ? Texts.of(
                                                    Methods.class,
                                                    "survey",
                                                    share.checked,
                                                    Words.edges(card.size()),
                                                    share.lowPercent(),
                                                    share.highPercent())
                                            : Texts.of(
                                                    Methods.class,
                                                    "refuted",
                                                    Words.edges(card.size()),
                                                    share.checked,
                                                    CardWords.under(share)));
                });
    }

    /** Only a single card's bound has the level that is stated, so the type is credited with its best card. */
    private void newType(String name) {
        int type = outcome.typeNames().indexOf(name);
        int proposed = outcome.detection().learnt().isEmpty()
                ? 0
                : outcome.detection().edges(edge -> outcome.conclusions().proposal(edge).type == type).length;
        String spread = proposed == 0 ? "" : Texts.of(Methods.class, "proposed", Words.edges(proposed));
        parts.add(drawn.stream()
                .filter(card -> card.status() == Status.CONFIRMED && card.name().equals(Optional.of(name)))
                .max(Comparator.comparingLong(Card::proved))
                .map(card -> Texts.of(
                        Methods.class,
                        "confirmed",
                        Words.quote(name),
                        card.newShare().orElseThrow().hits,
                        card.newShare().orElseThrow().checked,
                        Words.edges(card.size()),
                        Words.number(card.proved()),
                        spread))
                .orElse(Texts.of(
                        Methods.class,
                        "met",
                        Words.quote(name),
                        Words.edges(outcome.study().vocabulary().newNames().getOrDefault(name, 0)),
                        spread)));
    }
}
