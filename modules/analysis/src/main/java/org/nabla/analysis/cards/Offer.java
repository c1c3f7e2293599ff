package org.nabla.analysis.cards;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nabla.analysis.run.CardRule;
import org.nabla.analysis.run.Outcome;
import org.nabla.core.study.Evidence;
import org.nabla.core.study.Status;
import org.nabla.io.network.ScoreColumn;
import org.nabla.io.text.Texts;
import org.nabla.io.text.Words;

/** A card of the user's own that would be of use now. */
public final class Offer {
    /** A card that is open after this many draws, with a quarter of them on either side, is a mix. */
    private static final int DRAWS_OF_A_MIX = 12;

    // The field names are the stored format.
    private final String rule;
    private final String title;
    private final String why;

    private Offer(String rule, String title, String why) {
        this.rule = rule;
        this.title = title;
        this.why = why;
    }

    static List<Offer> all(Outcome outcome, List<Card> cards) {
        List<Offer> offers = new ArrayList<>();
        List<Card> leads = Verdict.leading(cards);
        if (leads.stream().allMatch(card -> card.status() == Status.REFUTED)
                && outcome.newNames().isEmpty()
                && !outcome.leadsWithNabla()) {
            offers.add(new Offer(CardRule.ALL, Texts.of(Offer.class, "survey"), Texts.of(Offer.class, "surveyWhy")));
        }
        for (String name : outcome.detection().learnt().isPresent() ? outcome.newNames() : List.<String>of()) {
            int type = outcome.typeNames().indexOf(name);
            IntPredicate spread = edge -> !outcome.conclusions().answers().has(edge)
                    && outcome.conclusions().proposal(edge).type == type;
            String named = CardRule.equality(ScoreColumn.PROPOSED_TYPE, name);
            if (IntStream.range(0, outcome.data().edgeCount()).anyMatch(spread)) {
                offers.add(new Offer(
                        named, Texts.of(Offer.class, "check", Words.quote(name)), Texts.of(Offer.class, "checkWhy")));
            }
            outcome.leads().all().stream()
                    .filter(lead -> isMixed(outcome.conclusions().evidence(lead), name)
                            && lead.edges().anyMatch(spread))
                    .forEach(lead -> offers.add(new Offer(
                            CardRule.equality(Card.column(lead.kind()), lead.number()) + "; " + named,
                            Texts.of(Offer.class, "split", CardWords.identity(lead.kind(), lead.number())),
                            Texts.of(Offer.class, "splitWhy", Words.quote(name)))));
        }
        offers.removeIf(offer -> cards.stream().anyMatch(card -> card.rule().equals(offer.rule)));
        return offers;
    }

    private static boolean isMixed(Evidence evidence, String name) {
        long ofName = evidence.names().getOrDefault(name, 0L);
        return evidence.status() == Status.OPEN
                && evidence.checked() >= DRAWS_OF_A_MIX
                && 4 * Math.min(ofName, evidence.checked() - ofName) >= evidence.checked();
    }

    /** For {@link CardRule}. */
    public String rule() {
        return rule;
    }

    public String title() {
        return title;
    }

    public String why() {
        return why;
    }
}
