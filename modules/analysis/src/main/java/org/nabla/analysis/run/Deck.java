package org.nabla.analysis.run;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.nabla.analysis.study.OpenStudy;
import org.nabla.core.answers.LookUps;
import org.nabla.core.leads.Lead;
import org.nabla.core.leads.Leads;
import org.nabla.core.study.Claim;
import org.nabla.core.study.DrawOrder;
import org.nabla.core.study.FrozenCard;
import org.nabla.core.study.ShareBounds;
import org.nabla.core.study.Study;

/**
 * The cards that are shown: those that a study has frozen, and beside them the fit's leads, each in its random order.
 * A lead leaves the frozen cards their edges, and is not offered if they hold half of it.
 */
final class Deck {
    /** The seed of the order that the fit gave a lead, which sheets of Nabla 1.2 follow. */
    static final String FITS_ORDER = "";

    final LookUps lookUps;
    private final Fit fit;
    private final String seed;

    Deck(Fit fit, OpenStudy open, boolean inFitsOrder) {
        this.fit = fit;
        Study study = open.study();
        List<FrozenCard> ended = study.cards.stream().filter(card -> card.ended).collect(toList());
        // The answers on an ended card are known, so a lead that takes its place needs an order of its own.
        seed = inFitsOrder && study.cards.isEmpty()
                ? FITS_ORDER
                : fit.detection().seed() + (ended.isEmpty() ? "" : "-" + ended.size());
        List<Lead> cards = study.cards.stream()
                .filter(card -> !card.ended)
                .map(card -> kept(card, open))
                .collect(toCollection(ArrayList::new));
        BitSet taken = members(
                cards.stream().filter(card -> card.kind() != Lead.Kind.OWN).flatMapToInt(Lead::edges));
        Set<BitSet> dismissed =
                ended.stream().map(card -> members(rows(card, open))).collect(toSet());
        for (Lead lead : fit.detection().leads().all()) {
            int[] rest = lead.edges().filter(edge -> !taken.get(edge)).toArray();
            if (2 * rest.length > lead.size() && !dismissed.contains(members(Arrays.stream(rest)))) {
                int number = IntStream.iterate(1, next -> next + 1)
                        .filter(free ->
                                cards.stream().noneMatch(card -> card.kind() == lead.kind() && card.number() == free))
                        .findFirst()
                        .orElseThrow();
                cards.add(lead(
                        lead.kind(),
                        number,
                        lead.within(),
                        seed.equals(FITS_ORDER) ? rest : DrawOrder.of(rest, open::identity, seed)));
            }
        }
        cards.sort(Comparator.comparing(Lead::kind).thenComparingInt(Lead::number));
        lookUps =
                new LookUps(fit.detection(), new Leads(cards, fit.graph().data().edgeCount()));
    }

    private static BitSet members(IntStream edges) {
        BitSet members = new BitSet();
        edges.forEach(members::set);
        return members;
    }

    private static IntStream rows(FrozenCard card, OpenStudy open) {
        return card.edges().map(open::row).filter(row -> row >= 0);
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
        BitSet members = members(Arrays.stream(order));
        Lead bare = Lead.of(kind, number, within, order);
        return fit.detection().leads().ofKind(kind).stream()
                .filter(lead -> lead.within() == within
                        && lead.size() == order.length
                        && lead.edges().allMatch(members::get))
                .findFirst()
                .map(lead -> lead.as(number, order))
                .or(() -> fit.detection().learnt().map(learnt -> bare.described(learnt.described(), learnt.types())))
                .orElse(bare);
    }

    /** Freezes each lead whose first edge has been asked about. */
    OpenStudy freezingDrawn(OpenStudy study) {
        OpenStudy open = study;
        for (Lead lead : lookUps.leads().all()) {
            if (open.study().card(lead.kind().name(), lead.number()).isEmpty()
                    && open.study().log.edges().contains(open.edge(lead.edge(0)))) {
                Claim claim = new Claim(
                        "",
                        lead.within() < 0 ? "" : fit.graph().typeName(lead.within()),
                        "",
                        fit.graph().known());
                open = open.freezing(
                        lead.kind().name(),
                        lead.number(),
                        claim,
                        seed,
                        seed.equals(FITS_ORDER) ? ShareBounds.FLAT : ShareBounds.JEFFREYS,
                        lead.edges().toArray());
            }
        }
        return open;
    }
}
