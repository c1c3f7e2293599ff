package org.nabla.analysis.result;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.nabla.analysis.study.OpenStudy;
import org.nabla.core.leads.Lead;
import org.nabla.core.leads.Leads;
import org.nabla.core.math.Indices;
import org.nabla.core.study.Claim;
import org.nabla.core.study.DrawOrder;
import org.nabla.core.study.FrozenCard;
import org.nabla.core.study.Study;

/**
 * Chooses the leads to show. Those that the study has frozen as cards come first. A lead of this run is shown beside
 * them without their edges, unless they hold half of it.
 */
final class ShownLeads {
    final Leads leads;

    private final Fit fit;
    private final Map<Lead, String> seeds = new HashMap<>();

    ShownLeads(Fit fit, OpenStudy open) {
        this.fit = fit;
        List<FrozenCard> frozen = shown(open.study());
        List<Lead> cards = frozen.stream()
                .filter(card -> !card.ended)
                .map(card -> kept(card, open))
                .collect(toCollection(ArrayList::new));
        BitSet taken = Indices.setOf(
                cards.stream().filter(card -> card.kind() != Lead.Kind.OWN).flatMapToInt(Lead::edges));
        Set<BitSet> dismissed = frozen.stream()
                .filter(card -> card.ended)
                .map(card -> Indices.setOf(rows(card, open)))
                .collect(toSet());
        for (Lead lead : fit.scores().leads().all()) {
            int[] rest = lead.edges().filter(edge -> !taken.get(edge)).toArray();
            if (2 * rest.length > lead.size() && !dismissed.contains(Indices.setOf(Arrays.stream(rest)))) {
                int number = IntStream.iterate(1, next -> next + 1)
                        .filter(free ->
                                cards.stream().noneMatch(card -> card.kind() == lead.kind() && card.number() == free))
                        .findFirst()
                        .orElseThrow();
                // Without a study nothing is proved, and the fit's own random order will do.
                String seed = open.lasts() ? DrawOrder.seed(fit.scores().seed(), rest, open::identity) : "";
                cards.add(lead(
                        lead.kind(),
                        number,
                        lead.within(),
                        open.lasts() ? DrawOrder.of(rest, open::identity, seed) : rest));
                seeds.put(cards.get(cards.size() - 1), seed);
            }
        }
        cards.sort(Comparator.comparing(Lead::kind).thenComparingInt(Lead::number));
        leads = new Leads(cards, fit.graph().data().edgeCount());
    }

    private static List<FrozenCard> shown(Study study) {
        return study.cards.stream().filter(card -> !card.isAutomatic()).collect(toList());
    }

    /** Whether it serves after a step from one state of the study to the other. */
    static boolean outlasts(Study before, Study after) {
        return shown(before).equals(shown(after));
    }

    static IntStream rows(FrozenCard card, OpenStudy open) {
        return card.edges().map(open::rowOf).filter(row -> row >= 0);
    }

    private Lead kept(FrozenCard card, OpenStudy open) {
        return lead(
                Lead.Kind.valueOf(card.kind),
                card.number,
                fit.graph().labels().names().indexOf(open.vocabulary().now(card.claim.within)),
                rows(card, open).toArray());
    }

    /** The fit has described its own leads already. */
    private Lead lead(Lead.Kind kind, int number, int within, int[] order) {
        BitSet members = Indices.setOf(Arrays.stream(order));
        Lead bare = Lead.of(kind, number, within, order);
        return fit.scores().leads().ofKind(kind).stream()
                .filter(lead -> lead.within() == within
                        && lead.size() == order.length
                        && lead.edges().allMatch(members::get))
                .findFirst()
                .map(lead -> lead.as(number, order))
                .or(() -> fit.scores().models().map(models -> bare.described(models.described(), models.types())))
                .orElse(bare);
    }

    /** Freezes each lead whose first edge has been asked about. */
    OpenStudy freezingDrawn(OpenStudy study) {
        OpenStudy open = study;
        for (Lead lead : study.lasts() ? leads.all() : List.<Lead>of()) {
            if (seeds.containsKey(lead)
                    && open.study().card(lead.kind().name(), lead.number()).isEmpty()
                    && open.study().log.edges().contains(open.studyEdge(lead.edge(0)))) {
                Claim claim = new Claim(
                        "",
                        lead.within() < 0 ? "" : fit.graph().typeName(lead.within()),
                        "",
                        open.vocabulary().known());
                open = open.freezing(
                        lead.kind().name(),
                        lead.number(),
                        claim,
                        seeds.getOrDefault(lead, ""),
                        lead.edges().toArray());
            }
        }
        return open;
    }
}
