package org.nabla.analysis.cards;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.nabla.core.leads.Lead;
import org.nabla.core.study.FrozenCard;
import org.nabla.core.study.Status;
import org.nabla.io.text.Texts;
import org.nabla.io.text.Words;

/** A card in the words that the window, the report, the summary and the JSON share. */
public final class CardWords {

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

    /** The same for any card of a study. */
    public static String identity(String kind, int number) {
        if (kind.equals(FrozenCard.NAMED)) {
            return Texts.of(CardWords.class, "ofAName", number);
        }
        return kind.equals(FrozenCard.REST)
                ? Texts.of(CardWords.class, "ofTheRest", number)
                : identity(Lead.Kind.valueOf(kind), number);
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
                .map(name -> Texts.of(CardWords.class, "named", Words.quote(name), Words.capitalised(label())))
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

    /** Empty if the verdict says it all. */
    public Optional<String> caution() {
        return card.status() == Status.OPEN && card.kind() == Lead.Kind.BLIND_SPOT
                ? Optional.of(Texts.of(CardWords.class, "blindSpotCaution"))
                : Optional.empty();
    }

    /** What the random look-ups prove; empty before the first. */
    public Optional<String> proof() {
        return card.newShare()
                .filter(share -> share.checked > 0)
                .map(share -> card.tally()
                                .map(Tally::words)
                                .orElse(Texts.of(CardWords.class, "storedDraws", share.hits, share.checked))
                        + " " + conclusion(share));
    }

    private String conclusion(Card.NewShare share) {
        if (card.isSurvey() && share.hits == 0) {
            return Texts.of(CardWords.class, "ruledOut", under(share.high));
        }
        String bounds = Texts.of(
                CardWords.class,
                "newShare",
                share.lowPercent(),
                share.highPercent(),
                card.testedName().isEmpty() ? Texts.of(Tally.class, "newType") : Words.quote(card.testedName()));
        return card.isSurvey() ? bounds + "." : Texts.of(CardWords.class, "proof", bounds, status());
    }

    /** One word. */
    public String status() {
        switch (card.status()) {
            case CONFIRMED:
                return Texts.of(CardWords.class, "confirmed");
            case REFUTED:
                return Texts.of(CardWords.class, "refuted");
            default:
                return Texts.of(CardWords.class, "open");
        }
    }

    /** One sentence or two, for a list that leaves no card out. */
    public String account() {
        return proof().orElse(
                        Texts.of(CardWords.class, "notDrawn", Words.capitalised(label()), Words.edges(card.size())));
    }

    /** The accounts of the cards whose draws no found type has told of. */
    public static List<String> accountsBeside(List<Card> cards, List<FoundType> found) {
        Set<String> told = found.stream()
                .flatMap(type -> type.tallies().stream())
                .map(tally -> tally.card)
                .collect(toSet());
        return cards.stream()
                .filter(card -> !told.contains(identity(card.kind(), card.number())))
                .map(card -> card.words().account())
                .collect(toList());
    }

    /** An upper bound as a whole percentage that the share lies under. */
    static int under(double high) {
        return (int) Math.min(100, 100 * high + 1);
    }

    /** Everything but the title, a paragraph each. */
    public List<String> paragraphs() {
        return Stream.of(proof(), Optional.of((description() + " " + comparison()).strip()), caution())
                .flatMap(Optional::stream)
                .collect(toList());
    }
}
