package org.nabla.analysis.cards;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.palette.Palette;
import org.nabla.analysis.run.CardRule;
import org.nabla.analysis.run.Outcome;
import org.nabla.core.leads.GroupPortrait;
import org.nabla.core.leads.Lead;
import org.nabla.core.study.Claim;
import org.nabla.core.study.Evidence;
import org.nabla.core.study.Status;
import org.nabla.io.network.ScoreColumn;

/**
 * One lead as data, with what the look-ups say about it. Its kind and number identify it. {@link CardWords} words it.
 */
public final class Card {
    /** Ten random checks tell a real group from a false one. */
    public static final int TO_CHECK = 10;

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
    /** The next draws. Up to format 3, the first hundred. */
    private final List<NamedEdge> random;

    private final @Nullable Status status;
    private final @Nullable NewShare newShare;
    // These are missing up to format 3.
    private final @Nullable String rule;
    private final @Nullable String testedName;
    private final @Nullable Integer gone;

    private final @Nullable Timeline timeline;
    private final @Nullable List<Contrast> contrasts;

    /** Missing up to format 4, and before the first draw. */
    private final @Nullable Tally tally;

    /** The share of a card's edges that are of a new type, by its random look-ups alone. */
    public static final class NewShare {
        public final double low;
        public final double high;
        public final int checked;
        public final int hits;

        NewShare(@Nullable Evidence bounds) {
            low = bounds == null ? 0 : bounds.low();
            high = bounds == null ? 1 : bounds.high();
            checked = bounds == null ? 0 : bounds.checked();
            hits = bounds == null ? 0 : bounds.hits();
        }

        /** The bounds in whole percentages are rounded outwards, so that they claim no more than was proved. */
        public int lowPercent() {
            return (int) (100 * low);
        }

        public int highPercent() {
            return (int) Math.ceil(100 * high);
        }
    }

    /** What does not depend on the answers is taken from an {@code earlier} card of the same lead, if there is one. */
    Card(Outcome outcome, Lead lead, Color colour, @Nullable Card earlier) {
        Optional<GroupPortrait> portrait = lead.portrait();
        TraitWords words = new TraitWords(outcome.graph());
        Optional<Evidence> evidence = outcome.evidence(lead);
        kind = lead.kind();
        number = lead.number();
        size = lead.size();
        this.colour = colour.getRGB();
        within = lead.within() < 0 ? null : outcome.graph().typeName(lead.within());
        falseShare = earlier != null
                ? earlier.falseShare
                : kind == Lead.Kind.CANDIDATE_TYPE ? outcome.detection().falseShare(lead) : 0;
        name = evidence.flatMap(Evidence::name).orElse(null);
        Optional<Claim> claim = evidence.map(drawn -> drawn.claim);
        rule = claim.map(tested -> tested.rule).orElse("");
        testedName = claim.map(tested -> tested.name).orElse("");
        gone = evidence.map(Evidence::gone).orElse(0);
        rareType = null;
        timeline = earlier != null
                ? earlier.timeline
                : portrait.flatMap(GroupPortrait::onset)
                        .map(onset -> new Timeline(outcome.graph(), lead, onset))
                        .orElse(null);
        contrasts = portrait.stream()
                .flatMap(drawn -> drawn.traits().stream())
                .map(trait -> new Contrast(words.phrase(trait), trait))
                .collect(toList());
        String against = within == null ? say("Card.againstLabelled") : say("Card.againstRest");
        traits = portrait.stream()
                .flatMap(drawn -> drawn.traits().stream())
                .map(trait -> words.withShares(trait, against))
                .collect(toList());
        mostLike = portrait.map(GroupPortrait::likestType)
                .filter(type -> type >= 0)
                .map(outcome.graph()::typeName)
                .orElse(null);
        difference = portrait.stream()
                .flatMap(drawn -> drawn.differences().stream())
                .findFirst()
                .map(trait -> words.withShares(trait, say("Card.againstLikestType")))
                .orElse(null);
        typical = earlier != null
                ? earlier.typical
                : portrait.stream()
                        .flatMapToInt(drawn -> Arrays.stream(drawn.typicalEdges()))
                        .mapToObj(edge -> new Scene(outcome, lead, edge))
                        .collect(toList());
        random = NamedEdge.all(
                outcome.data(),
                lead.edges()
                        .filter(edge -> !outcome.typing().answers().has(edge))
                        .limit(TO_CHECK)
                        .toArray());
        status = evidence.map(Evidence::status).orElse(Status.OPEN);
        tally = evidence.filter(drawn -> drawn.checked() > 0).map(Tally::new).orElse(null);
        newShare = new NewShare(evidence.orElse(null));
    }

    /** The column that holds the numbers of this kind of card. */
    public static ScoreColumn column(Lead.Kind kind) {
        return kind == Lead.Kind.CANDIDATE_TYPE
                ? ScoreColumn.NEW_TYPE
                : kind == Lead.Kind.OWN ? ScoreColumn.OWN_CARD : ScoreColumn.valueOf(kind.name());
    }

    /** How the user chose the edges; empty for a lead. */
    public String rule() {
        return Objects.toString(rule, "");
    }

    public boolean isSurvey() {
        return rule().equals(CardRule.ALL);
    }

    /** The one new name that the card tests; empty if any counts. */
    public String testedName() {
        return Objects.toString(testedName, "");
    }

    /** The edges that it was frozen with and that the network no longer has. They are not in {@link #size}. */
    public int gone() {
        return gone == null ? 0 : gone;
    }

    /** The least number of its edges that are of a new type. */
    public long proved() {
        return newShare == null ? 0 : Math.round(newShare.low * size);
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

    /** The new type that most draws of a confirmed card have. */
    public Optional<String> name() {
        return Optional.ofNullable(name);
    }

    public Status status() {
        return status == null ? Status.OPEN : status;
    }

    /** Empty before the first draw, and for a card that an earlier release stored. */
    public Optional<Tally> tally() {
        return Optional.ofNullable(tally);
    }

    /** Empty for a card that an earlier release stored. */
    public Optional<NewShare> newShare() {
        return Optional.ofNullable(newShare);
    }

    /** What sets these edges apart, the clearest first. */
    public List<String> traits() {
        return List.copyOf(traits);
    }

    /** The same as numbers; none for a card that an earlier release stored. */
    public List<Contrast> contrasts() {
        return contrasts == null ? List.of() : List.copyOf(contrasts);
    }

    /** Empty unless the card's edges begin clearly later than the rest. */
    public Optional<Timeline> timeline() {
        return Optional.ofNullable(timeline);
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

    /** Of a card of format 3, the start of its order. */
    List<NamedEdge> randomEdges() {
        return List.copyOf(random);
    }

    public List<NamedEdge> edgesToCheck() {
        return random.stream()
                .skip(newShare == null || gone != null ? 0 : newShare.checked)
                .limit(TO_CHECK)
                .collect(toList());
    }

    public CardWords words() {
        return new CardWords(this);
    }
}
