package org.nabla.analysis.summary;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;
import static org.nabla.io.text.Texts.say;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.nabla.core.leads.Lead;
import org.nabla.core.study.Status;
import org.nabla.io.text.Words;

/** A card in the words that the window, the report, the summary and the JSON share. */
public final class CardWords {

    private final Card card;

    CardWords(Card card) {
        this.card = card;
    }

    /** Such as "blind spot 2". */
    public static String identity(Lead.Kind kind, int number) {
        return identity(kind.name(), number);
    }

    /** The same for any card of a study. */
    public static String identity(String kind, int number) {
        return say("CardWords.kind." + kind, number);
    }

    /** The identity, with the type that a subtype lies in. */
    public String label() {
        String identity = identity(card.kind(), card.number());
        if (!card.rule().isEmpty()) {
            return say(
                    "CardWords.ruled",
                    identity,
                    card.isSurvey() ? say("CardWords.survey") : Words.shortened(card.rule()));
        }
        return card.within()
                .map(type -> say("CardWords.within", identity, type))
                .orElse(identity);
    }

    public String title() {
        String title = card.name()
                .map(name -> say("CardWords.named", name, Words.capitalised(label())))
                .orElse(Words.capitalised(label()));
        return say(
                "CardWords.title",
                title,
                card.timeline()
                        .map(time -> say("CardWords.since", card.size(), time.sinceWords))
                        .orElse(Words.edges(card.size())));
    }

    public String description() {
        if (card.isSurvey()) {
            return say("CardWords.surveyMeaning");
        }
        return card.traits().isEmpty()
                ? say("CardWords.noTrait")
                : say("CardWords.description", String.join("; ", card.traits()));
    }

    /** Only the clearest trait. */
    public String briefDescription() {
        return card.traits().isEmpty() || card.isSurvey()
                ? description()
                : say("CardWords.description", card.traits().get(0));
    }

    /** Empty if there is no known type to compare with. */
    public String comparison() {
        return card.mostLike()
                .filter(type -> !card.isSurvey())
                .map(Words::quote)
                .map(type -> card.kind() == Lead.Kind.SUBTYPE
                        ? say("CardWords.likestOtherType", type)
                        : card.difference()
                                .map(trait -> say("CardWords.likestTypeWithDifference", type, trait))
                                .orElse(say("CardWords.likestType", type)))
                .orElse("");
    }

    /** Empty if the verdict says it all. */
    public Optional<String> caution() {
        return card.status() == Status.OPEN && card.kind() == Lead.Kind.BLIND_SPOT
                ? Optional.of(say("CardWords.blindSpotCaution"))
                : Optional.empty();
    }

    /** What the random look-ups prove; empty before the first. */
    public Optional<String> proof() {
        return Optional.of(card.newShare())
                .filter(share -> share.checked > 0)
                .map(share -> card.tally()
                                .map(LookUpCount::words)
                                .orElse(say("CardWords.storedDraws", share.hits, share.checked))
                        + " " + conclusion(share));
    }

    private String conclusion(Card.NewShare share) {
        if (card.isSurvey() && share.hits == 0) {
            return say("CardWords.ruledOut", under(share.high));
        }
        String bounds = say(
                "CardWords.newShare",
                share.lowPercent(),
                share.highPercent(),
                card.testedName().isEmpty() ? say("LookUpCount.newType") : Words.quote(card.testedName()));
        return card.isSurvey() ? bounds + "." : say("CardWords.proof", bounds, status());
    }

    /** One word. */
    public String status() {
        return say("CardWords.status." + card.status());
    }

    /** One sentence or two, for a list that leaves no card out. */
    public String account() {
        return proof().orElse(say("CardWords.notDrawn", Words.capitalised(label()), card.size()));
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
