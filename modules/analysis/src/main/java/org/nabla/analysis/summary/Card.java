package org.nabla.analysis.summary;

import static java.util.stream.Collectors.toList;
import static org.nabla.core.leads.Lead.Kind.OWN;
import static org.nabla.io.text.Texts.say;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.result.CardRule;
import org.nabla.analysis.result.Result;
import org.nabla.core.leads.GroupPortrait;
import org.nabla.core.leads.Lead;
import org.nabla.core.study.CardEvidence;
import org.nabla.core.study.Claim;
import org.nabla.core.study.Status;
import org.nabla.io.network.ScoreColumn;

/**
 * One lead as data, with what the look-ups say about it. Its kind and number identify it. {@link CardWords} words it.
 */
public final class Card {
    /** Ten random checks tell a real group from a false one. */
    public static final int TO_CHECK = 10;

    // The field names are the stored format.
    private final Lead.Kind kind;
    private final int number;
    private final int size;
    private final int colour;
    private final @Nullable String within;
    private final double falseShare;
    private final @Nullable String name;
    private final List<String> traits;
    private final @Nullable String mostLike;
    private final @Nullable String difference;
    private final List<NamedEdge> typical;
    private final List<NamedEdge> random;
    private final Status status;
    private final NewShare newShare;
    private final String rule;
    private final String testedName;
    private final int gone;
    private final @Nullable Timeline timeline;
    private final List<Contrast> contrasts;
    private final @Nullable LookUpCount tally;

    /** The share of a card's edges that are of a new type, by its random look-ups alone. */
    public static final class NewShare {
        public final double low;
        public final double high;
        public final int checked;
        public final int hits;

        NewShare(@Nullable CardEvidence bounds) {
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
    Card(Result result, Lead lead, Color colour, @Nullable Card earlier) {
        Optional<GroupPortrait> portrait = lead.portrait();
        TraitWords words = new TraitWords(result.graph());
        Optional<CardEvidence> evidence = result.evidence(lead);
        kind = lead.kind();
        number = lead.number();
        size = lead.size();
        this.colour = colour.getRGB();
        within = lead.within() < 0 ? null : result.graph().typeName(lead.within());
        falseShare = earlier != null ? earlier.falseShare : falseShare(result, lead);
        name = evidence.flatMap(CardEvidence::name).orElse(null);
        Optional<Claim> claim = evidence.map(drawn -> drawn.claim);
        rule = claim.map(tested -> tested.rule).orElse("");
        testedName = claim.map(tested -> tested.name).orElse("");
        gone = evidence.map(CardEvidence::gone).orElse(0);

        timeline = earlier != null
                ? earlier.timeline
                : portrait.flatMap(GroupPortrait::onset)
                        .map(onset -> new Timeline(result.graph(), lead, onset))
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
                .map(result.graph()::typeName)
                .orElse(null);
        difference = portrait.stream()
                .flatMap(drawn -> drawn.differences().stream())
                .findFirst()
                .map(trait -> words.withShares(trait, say("Card.againstLikestType")))
                .orElse(null);
        typical = NamedEdge.all(
                result.data(), portrait.map(GroupPortrait::typicalEdges).orElse(new int[0]));
        random = NamedEdge.all(
                result.data(),
                lead.edges()
                        .filter(edge -> !result.typing().answers().has(edge))
                        .limit(TO_CHECK)
                        .toArray());
        status = evidence.map(CardEvidence::status).orElse(Status.OPEN);
        tally = evidence.filter(drawn -> drawn.checked() > 0)
                .map(LookUpCount::new)
                .orElse(null);
        newShare = new NewShare(evidence.orElse(null));
    }

    private static double falseShare(Result result, Lead lead) {
        return lead.kind() == Lead.Kind.CANDIDATE_TYPE ? result.scores().falseShare(lead) : 0;
    }

    /** The column that holds the numbers of this kind of card. */
    public static ScoreColumn column(Lead.Kind kind) {
        switch (kind) {
            case CANDIDATE_TYPE:
                return ScoreColumn.NEW_TYPE;
            case OWN:
                return ScoreColumn.OWN_CARD;
            default:
                return ScoreColumn.valueOf(kind.name());
        }
    }

    /** The numbers in a cell of such a column. An edge may be on several of the user's own cards. */
    public static List<String> numbersIn(Object cell) {
        return cell instanceof String ? List.of(((String) cell).split("; ", -1)) : List.of(cell.toString());
    }

    /** How the user chose the edges; empty for a lead. */
    public String rule() {
        return rule;
    }

    public boolean isSurvey() {
        return rule().equals(CardRule.ALL);
    }

    /** The one new name that the card tests; empty if any counts. */
    public String testedName() {
        return testedName;
    }

    /** The edges that it was frozen with and that the network no longer has. They are not in {@link #size}. */
    public int gone() {
        return gone;
    }

    /** The least number of its edges that are of a new type. */
    public long proved() {
        return Math.round(newShare.low * size);
    }

    public Lead.Kind kind() {
        return kind;
    }

    /** From 1 within its kind. */
    public int number() {
        return number;
    }

    public int size() {
        return size;
    }

    public Color colour() {
        return new Color(colour);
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
        return status;
    }

    /** Empty before the first draw. */
    public Optional<LookUpCount> tally() {
        return Optional.ofNullable(tally);
    }

    public NewShare newShare() {
        return newShare;
    }

    /** What sets these edges apart, the clearest first. */
    public List<String> traits() {
        return List.copyOf(traits);
    }

    /** The same as numbers. */
    public List<Contrast> contrasts() {
        return List.copyOf(contrasts);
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

    public List<NamedEdge> typicalEdges() {
        return List.copyOf(typical);
    }

    /** The next random edges to look up. */
    public List<NamedEdge> edgesToCheck() {
        return List.copyOf(random);
    }

    public CardWords words() {
        return new CardWords(this);
    }
}
