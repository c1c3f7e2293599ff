package org.nabla.analysis.summary;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.util.ArrayList;
import java.util.List;
import org.nabla.analysis.Release;
import org.nabla.analysis.labels.TypeList;
import org.nabla.analysis.result.Result;
import org.nabla.analysis.result.TypedGraph;
import org.nabla.analysis.study.OpenStudy;
import org.nabla.core.leads.Lead;
import org.nabla.core.study.Answer;
import org.nabla.core.study.Entry;
import org.nabla.io.network.Network;
import org.nabla.io.text.TypeValues;
import org.nabla.io.text.Words;
import org.nabla.plugin.settings.DetectionSettings;

/** A paragraph for a paper. It tells only of what had a part in the result. */
final class Methods {
    private static final int MOST_RENAMES = 5;

    private final Result result;
    private final TypedGraph graph;
    private final DetectionSettings settings;
    private final List<Card> cards;
    private final List<FoundType> found;
    private final List<String> otherDraws;
    private final List<String> parts = new ArrayList<>();

    Methods(Result result, List<Card> cards, List<FoundType> found, List<String> otherDraws) {
        this.found = found;
        this.otherDraws = otherDraws;
        this.result = result;
        this.cards = cards;
        graph = result.graph();
        settings = result.settings();
    }

    String paragraph() {
        network();
        if (result.leadsWithNabla()) {
            parts.add(say(
                    "Methods.nabla",
                    settings.poolKnown() ? say("Methods.pooled") : "",
                    result.fit().dTopCount(),
                    settings.includeKnown() ? say("Methods.includeKnown") : ""));
        }
        if (result.scores().models().isPresent()) {
            leads();
        }
        if (result.study().study().log.entries().stream().noneMatch(Entry::isAnswer)) {
            parts.add(cards.isEmpty() ? say("Methods.nothingLookedUp") : say("Methods.noLookUps"));
        } else {
            lookUps();
        }
        return String.join(" ", parts);
    }

    private void network() {
        Network data = result.data();
        parts.add(say(
                "Methods.network",
                data.direction().equals("undirected") ? "an undirected" : "a " + data.direction(),
                data.nodeCount(),
                data.edgeCount(),
                Release.VERSION));
        if (!data.isWhole()) {
            parts.add(data.periodWords()
                    .map(period -> say("Methods.period", period))
                    .orElse(say("Methods.part")));
        }
        List<String> types = result.study().vocabulary().known();
        String known = Words.count(types.size(), "known type") + " (" + Words.quote(types) + ")";
        int unlabelled = result.fit().unlabelledCount();
        String typed = unlabelled == 0 ? say("Methods.fullyTyped", known) : say("Methods.types", known, unlabelled);
        parts.add(graph.isUntyped() ? say("Methods.untyped") : typed);
        List<String> searched = graph.types().knownByDefault().stream()
                .filter(type -> !graph.known().contains(type))
                .collect(toList());
        if (!searched.isEmpty()) {
            parts.add(say("Methods.unlabelledTypes", searched));
        }
        TypeList list = settings.typeList();
        List<String> renamed = list.readAs.keySet().stream()
                .filter(old ->
                        !TypeValues.key(old).equals(TypeValues.key(graph.types().readAs(old))))
                .collect(toList());
        if (renamed.size() > MOST_RENAMES) {
            parts.add(say("Methods.renames", renamed.size()));
        } else {
            renamed.forEach(
                    old -> parts.add(say("Methods.rename", old, graph.types().readAs(old))));
        }
        if (!list.reversed.isEmpty()) {
            parts.add(say("Methods.reversed", list.reversed));
        }
    }

    private void leads() {
        List<String> titles = graph.columns().titles();
        String columns =
                say(titles.size() == 1 ? "Methods.column" : "Methods.columns", Words.quote(titles, Integer.MAX_VALUE));
        String learnt = say("Methods.learnt", titles.isEmpty() ? "" : columns, settings.seed());
        result.novelty().ifPresent(scores -> parts.add(say("Methods.novelty", learnt)));
        if (result.novelty().isEmpty()) {
            parts.add(say(
                    "Methods.inside",
                    settings.inside().isEmpty() ? say("Methods.eachType") : Words.quote(settings.inside()),
                    learnt));
        }
        List<String> kinds = Verdict.counted(
                cards.stream().filter(card -> card.kind() != Lead.Kind.OWN).collect(toList()));
        parts.add(kinds.isEmpty() ? say("Methods.noLead") : say("Methods.leads", Words.series(kinds)));
    }

    private void lookUps() {
        OpenStudy study = result.study();
        long answers = study.study().log.edges().stream()
                .filter(edge -> !study.study().log.standing(edge).isEmpty())
                .count();
        long draws = study.proof().cards().stream()
                .flatMap(card -> card.draws().stream())
                .filter(draw -> !draw.answer.isWanted())
                .mapToInt(draw -> draw.edge)
                .distinct()
                .count();
        String drawn = draws == answers ? say("Methods.all") : Words.number(draws);
        parts.add(draws == 0 ? say("Methods.noDraws", answers) : say("Methods.lookUps", answers, drawn));
        if (found.isEmpty()) {
            parts.add(study.words(Answer.Kind.UNCLEAR).isEmpty() ? say("Methods.noneNew") : say("Methods.unclear"));
        } else if (result.scores().models().isPresent()) {
            parts.add(say("Methods.typing"));
        }
        for (FoundType type : found) {
            parts.add(say("Methods.found", type.name, type.atLeast, type.proposed));
            parts.add(type.proof());
        }
        parts.addAll(CardWords.accountsBeside(cards, found));
        parts.addAll(otherDraws);
    }
}
