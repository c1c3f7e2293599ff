package org.nabla.analysis.cards;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nabla.core.leads.Lead;
import org.nabla.core.novelty.NoveltyScores;
import org.nabla.core.study.Status;
import org.nabla.io.text.Texts;
import org.nabla.io.text.Words;

/** A card in the words that the window, the report, the summary and the JSON share. */
public final class CardWords {
    /** Above this, the verdict's "one in ten" would mislead about a card. */
    private static final double HIGH_FALSE_SHARE = 2 * NoveltyScores.FALSE_DISCOVERY_RATE;

    private final Card card;

    CardWords(Card card) {
        this.card = card;
    }

    /** Such as "blind spot 2". */
    public static String identity(Lead.Kind kind, int number) {
        switch (kind) {
            case CANDIDATE_TYPE:
                return Texts.of(CardWords.class, "candidateType", number);
            case BLIND_SPOT:
                return Texts.of(CardWords.class, "blindSpot", number);
            case OWN:
                return Texts.of(CardWords.class, "own", number);
            default:
                return Texts.of(CardWords.class, "subtype", number);
        }
    }

    /** The identity, with the type that a subtype lies in. */
    public String label() {
        String identity = identity(card.kind(), card.number());
        if (!card.rule().isEmpty()) {
            return Texts.of(
                    CardWords.class,
                    "ruled",
                    identity,
                    card.isSurvey() ? Texts.of(CardWords.class, "survey") : Words.shortened(card.rule()));
        }
        return card.within()
                .map(type -> Texts.of(CardWords.class, "within", identity, Words.quote(type)))
                .orElse(identity);
    }

    public String title() {
        String title = card.name()
                .map(name -> Texts.of(CardWords.class, "named", Words.quote(name), label()))
                .orElse(Words.capitalised(label()));
        return Texts.of(
                CardWords.class,
                "title",
                title,
                card.timeline()
                        .map(time -> Texts.of(CardWords.class, "since", Words.edges(card.size()), time.sinceWords))
                        .orElse(Words.edges(card.size())));
    }

    public String description() {
        if (card.isSurvey()) {
            return Texts.of(CardWords.class, "surveyMeaning");
        }
        return card.traits().isEmpty()
                ? Texts.of(CardWords.class, "noTrait")
                : Texts.of(CardWords.class, "description", String.join("; ", card.traits()));
    }

    /** Only the clearest trait. */
    public String briefDescription() {
        return card.traits().isEmpty() || card.isSurvey()
                ? description()
                : Texts.of(CardWords.class, "description", card.traits().get(0));
    }

    /** Empty if there is no known type to compare with. */
    public String comparison() {
        String likeness = card.mostLike()
                .filter(type -> !card.isSurvey())
                .map(Words::quote)
                .map(type -> card.kind() == Lead.Kind.SUBTYPE
                        ? Texts.of(CardWords.class, "likestOtherType", type)
                        : card.difference()
                                .map(trait -> Texts.of(CardWords.class, "likestTypeWithDifference", type, trait))
                                .orElse(Texts.of(CardWords.class, "likestType", type)))
                .orElse("");
        return card.rareType()
                .map(type -> Texts.of(CardWords.class, "rareTypeAmongThem", likeness, Words.quote(type)))
                .orElse(likeness);
    }

    /** How far the card can be trusted before any look-up; empty if the verdict says it all. */
    public Optional<String> caution() {
        return card.status() != Status.OPEN
                ? Optional.empty()
                : card.kind() == Lead.Kind.BLIND_SPOT
                        ? Optional.of(Texts.of(CardWords.class, "blindSpotCaution"))
                        : card.falseShare() > HIGH_FALSE_SHARE
                                ? Optional.of(Texts.of(
                                        CardWords.class,
                                        "falseShareCaution",
                                        Words.percent(Math.rint(10 * card.falseShare()) / 10)))
                                : Optional.empty();
    }

    /** What the random look-ups prove; empty before the first. */
    public Optional<String> proof() {
        return card.newShare()
                .filter(share -> share.checked > 0)
                .map(share -> bounds(share)
                        + outlook()
                        + (card.gone() == 0
                                ? ""
                                : " "
                                        + Texts.of(
                                                CardWords.class,
                                                "gone",
                                                Words.edges(card.gone()),
                                                Words.number((long) card.size() + card.gone()))));
    }

    private String outlook() {
        return card.status() != Status.OPEN || card.isSurvey()
                ? ""
                : card.toSettle()
                        .map(more -> " " + Texts.of(CardWords.class, "toSettle", more))
                        .orElse("");
    }

    private String bounds(Card.NewShare share) {
        String draws = Words.count(share.checked, "random look-up");
        if (card.isSurvey() && share.hits == 0) {
            return Texts.of(CardWords.class, "ruledOut", draws, under(share));
        }
        String sum = card.testedName().isEmpty()
                ? Texts.of(CardWords.class, "newShare", share.hits, draws, share.lowPercent(), share.highPercent())
                : Texts.of(
                        CardWords.class,
                        "deserved",
                        share.hits,
                        draws,
                        Words.quote(card.testedName()),
                        Words.edges(card.proved()));
        return card.isSurvey()
                ? sum
                : Texts.of(
                        CardWords.class,
                        "proof",
                        card.status() == Status.CONFIRMED
                                ? Texts.of(CardWords.class, "confirmed")
                                : card.status() == Status.REFUTED
                                        ? Texts.of(CardWords.class, "refuted")
                                        : Texts.of(CardWords.class, "open"),
                        sum);
    }

    /** The upper bound as a whole percentage that the share lies under. */
    static int under(Card.NewShare share) {
        return (int) Math.min(100, 100 * share.high + 1);
    }

    /** Everything but the title, a paragraph each. */
    public List<String> paragraphs() {
        return Stream.of(proof(), Optional.of((description() + " " + comparison()).strip()), caution())
                .flatMap(Optional::stream)
                .collect(toList());
    }
}
