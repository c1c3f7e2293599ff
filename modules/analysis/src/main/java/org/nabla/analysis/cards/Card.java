package org.nabla.analysis.cards;

import static java.util.stream.Collectors.toList;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.palette.Palette;
import org.nabla.analysis.run.Outcome;
import org.nabla.core.answers.Evidence;
import org.nabla.core.answers.ShareBounds;
import org.nabla.core.answers.Status;
import org.nabla.core.leads.GroupPortrait;
import org.nabla.core.leads.Lead;
import org.nabla.io.text.Texts;

/**
 * One lead as data, with what the look-ups say about it. Its kind and number identify it. {@link CardWords} words it.
 */
public final class Card {
    /** Ten random checks tell a real group from a false one. */
    public static final int TO_CHECK = 10;

    private static final int RANDOM_EDGES = 100;

    // The field names are the stored format. Those that may be null are missing from format 2, or do not apply.
    private final Lead.@Nullable Kind kind;
    private final int number;
    private final int size;
    private final @Nullable Integer colour;
    private final @Nullable String within;
    private final double falseShare;
    private final @Nullable String name;

    /** A known type whose few labels lie among these edges. Only format 2 has it. */
    private final @Nullable String rareType;

    private final List<String> traits;
    private final @Nullable String mostLike;
    private final @Nullable String difference;
    private final List<Scene> typical;
    private final List<NamedEdge> random;
    private final @Nullable Status status;
    private final @Nullable NewShare newShare;

    /** The share of a card's edges that are of a new type, by its random look-ups alone. */
    public static final class NewShare {
        public final double low;
        public final double high;
        public final int checked;
        public final int hits;

        NewShare(ShareBounds bounds) {
            low = bounds.low();
            high = bounds.high();
            checked = bounds.checked();
            hits = bounds.hits();
        }
    }

    /** What does not depend on the answers is taken from an {@code earlier} card of the same lead, if there is one. */
    Card(Outcome outcome, Lead lead, @Nullable Card earlier) {
        GroupPortrait portrait = lead.portrait();
        TraitWords words = new TraitWords(outcome.graph());
        Evidence evidence = outcome.conclusions().evidence(lead);
        kind = lead.kind();
        number = lead.number();
        size = lead.size();
        colour = TypeColours.ofCard(outcome.detection().leads().all().indexOf(lead))
                .getRGB();
        within = lead.within() < 0 ? null : outcome.graph().typeName(lead.within());
        falseShare = earlier != null
                ? earlier.falseShare
                : kind == Lead.Kind.CANDIDATE_TYPE ? outcome.detection().falseShare(number) : 0;
        name = evidence.name() < 0 ? null : outcome.typeNames().get(evidence.name());
        rareType = null;
        String against = within == null ? Texts.of(Card.class, "againstLabelled") : Texts.of(Card.class, "againstRest");
        traits = portrait.traits().stream()
                .map(trait -> words.withShares(trait, against))
                .collect(toList());
        mostLike = portrait.likestType() < 0 ? null : outcome.graph().typeName(portrait.likestType());
        difference = portrait.differences().stream()
                .findFirst()
                .map(trait -> words.withShares(trait, Texts.of(Card.class, "againstLikestType")))
                .orElse(null);
        typical = earlier != null
                ? earlier.typical
                : Arrays.stream(portrait.typicalEdges())
                        .mapToObj(edge -> new Scene(outcome, lead, edge))
                        .collect(toList());
        random = NamedEdge.all(outcome.data(), lead.firstEdges(RANDOM_EDGES));
        status = evidence.status();
        newShare = new NewShare(evidence.newShare());
    }

    public Lead.Kind kind() {
        return kind == null ? Lead.Kind.CANDIDATE_TYPE : kind;
    }

    /** From 1 within its kind. */
    public int number() {
        return number;
    }

    public int size() {
        return size;
    }

    public Color colour() {
        return colour == null ? Palette.type(number) : new Color(colour);
    }

    /** The known type that a subtype lies in. */
    public Optional<String> within() {
        return Optional.ofNullable(within);
    }

    /** The share of ordinary edges to expect in a candidate type. The other kinds have no error rate. */
    public double falseShare() {
        return kind() == Lead.Kind.CANDIDATE_TYPE ? falseShare : Double.NaN;
    }

    /** The name that enough answers on this card's own edges give it. */
    public Optional<String> name() {
        return Optional.ofNullable(name);
    }

    public Status status() {
        return status == null ? Status.OPEN : status;
    }

    /** Empty for a card that an earlier release stored. */
    public Optional<NewShare> newShare() {
        return Optional.ofNullable(newShare);
    }

    /** What sets these edges apart, the clearest first. */
    public List<String> traits() {
        return List.copyOf(traits);
    }

    /** Empty if no other type has more than a handful of labels. */
    public Optional<String> mostLike() {
        return Optional.ofNullable(mostLike);
    }

    Optional<String> difference() {
        return Optional.ofNullable(difference);
    }

    Optional<String> rareType() {
        return Optional.ofNullable(rareType);
    }

    public List<Scene> scenes() {
        return List.copyOf(typical);
    }

    public List<NamedEdge> typicalEdges() {
        return typical.stream().map(Scene::edge).collect(toList());
    }

    /** A random sample, in the order in which to check it. */
    public List<NamedEdge> randomEdges() {
        return List.copyOf(random);
    }

    /** The next few of those. */
    public List<NamedEdge> edgesToCheck() {
        return random.stream()
                .skip(newShare == null ? 0 : newShare.checked)
                .limit(TO_CHECK)
                .collect(toList());
    }

    public CardWords words() {
        return new CardWords(this);
    }
}
