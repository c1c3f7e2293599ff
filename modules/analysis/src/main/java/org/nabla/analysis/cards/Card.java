package org.nabla.analysis.cards;

import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.run.Outcome;
import org.nabla.core.naming.CandidateType;
import org.nabla.core.novelty.NoveltyScores;
import org.nabla.io.text.Texts;
import org.nabla.io.text.Words;

/** One candidate type, in words. */
public final class Card {
    /** Ten random checks tell a real group from a false one. */
    public static final int TO_CHECK = 10;

    /** Above this, the verdict's "one in ten" would mislead about a card. */
    private static final double HIGH_FALSE_SHARE = 2 * NoveltyScores.FALSE_DISCOVERY_RATE;

    // The field names are the stored format.
    private final int number;
    private final int size;
    private final double falseShare;
    private final @Nullable String name;
    /** A known type whose few labels lie among these edges. */
    private final @Nullable String rareType;

    private final List<String> traits;
    private final String mostLike;
    private final @Nullable String difference;
    private final List<Scene> typical;
    private final List<NamedEdge> random;

    Card(Outcome outcome, NoveltyScores scores, int number) {
        CandidateType type = scores.candidateTypes().get(number - 1);
        TraitWords words = new TraitWords(outcome.data());
        this.number = number;
        size = outcome.detection().edges(edge -> outcome.detection().candidateType(edge) == number).length;
        falseShare = outcome.detection().falseShare(number);
        int named = type.name().orElse(-1);
        name = outcome.nameOf(number).orElse(null);
        rareType = named >= 0 ? outcome.graph().typeName(named) : null;
        traits = type.traits().stream()
                .map(trait -> words.withShares(trait, Texts.of(Card.class, "againstLabelled")))
                .collect(toList());
        mostLike = outcome.graph().typeName(type.likestType());
        difference = type.differences().stream()
                .findFirst()
                .map(trait -> words.withShares(trait, Texts.of(Card.class, "againstLikestType")))
                .orElse(null);
        typical = Arrays.stream(type.typicalEdges())
                .mapToObj(edge -> new Scene(outcome, scores, edge))
                .collect(toList());
        random = NamedEdge.all(outcome.data(), type.randomEdges());
    }

    public int number() {
        return number;
    }

    public int size() {
        return size;
    }

    /** The share of ordinary edges to expect among these. */
    public double falseShare() {
        return falseShare;
    }

    /** A warning, if the false leads of the run gather in this type. */
    public Optional<String> caution() {
        return falseShare > HIGH_FALSE_SHARE
                ? Optional.of(Texts.of(Card.class, "falseShareCaution", Words.percent(Math.rint(10 * falseShare) / 10)))
                : Optional.empty();
    }

    /** The name that the user's checks extend to most of these edges. */
    public Optional<String> name() {
        return Optional.ofNullable(name);
    }

    public String heading() {
        return Texts.of(Card.class, "heading", number, Words.edges(size));
    }

    /** The heading, with the name if there is one. */
    public String title() {
        return name == null ? heading() : Texts.of(Card.class, "namedTitle", heading(), Words.quote(name));
    }

    /** What sets these edges apart from the labelled ones, the clearest first. */
    public List<String> traits() {
        return List.copyOf(traits);
    }

    public String description() {
        return traits.isEmpty()
                ? Texts.of(Card.class, "noTrait")
                : Texts.of(Card.class, "description", String.join("; ", traits));
    }

    public String mostLike() {
        return mostLike;
    }

    public String comparison() {
        String likeness = difference == null
                ? Texts.of(Card.class, "likestType", Words.quote(mostLike))
                : Texts.of(Card.class, "likestTypeWithDifference", Words.quote(mostLike), difference);
        return rareType == null ? likeness : Texts.of(Card.class, "rareTypeAmongThem", likeness, Words.quote(rareType));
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

    public List<NamedEdge> edgesToCheck() {
        return random.stream().limit(TO_CHECK).collect(toList());
    }
}
