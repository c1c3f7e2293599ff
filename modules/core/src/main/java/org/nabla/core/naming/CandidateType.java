package org.nabla.core.naming;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.learning.TypeChances;
import org.nabla.core.math.Ranks;
import org.nabla.core.traits.Trait;

/** One group of the links that stand out. Edges are given by their places in the user's network, one for each link. */
public final class CandidateType {
    private static final int MOST_TRAITS = 3;
    private static final int TYPICAL = 5;
    /** Enough for a user to pin the group's true share down to a tenth. */
    private static final int RANDOM = 100;

    private static final int SAMPLE = 500;

    private final List<Trait> traits;
    private final int likestType;
    private final List<Trait> differences;
    private final int[] typical;
    private final int[] random;
    private final int name;

    /** {@code members} come in random order. */
    CandidateType(int[] members, CandidateTypes.Context context) {
        LabelledLinks links = context.links;
        int[] sample = Arrays.copyOf(members, Math.min(SAMPLE, members.length));
        traits = context.traits.contrast(members, context.labelled, MOST_TRAITS);
        name = context.likely.nameOf(sample);
        TypeChances types = context.types;
        likestType = types.type(
                Ranks.bestFirst(
                        Ranks.where(types.classes(), any -> true),
                        ofClass -> types.type(ofClass) == name
                                ? -1
                                : Arrays.stream(sample)
                                        .mapToDouble(link -> types.chance(link, ofClass))
                                        .sum())[0]);
        differences = context.traits.contrast(
                members, Ranks.where(context.labelled, link -> links.type(link) == likestType), 1);
        int[] telling = Ranks.bestFirst(
                context.space.nearestFirst(sample, sample),
                link -> traits.stream().filter(trait -> trait.holds(link)).count());
        typical = Arrays.stream(varied(links.graph(), telling))
                .map(link -> context.edgeOfLink[link])
                .toArray();
        random = Arrays.stream(members)
                .limit(RANDOM)
                .map(link -> context.edgeOfLink[link])
                .toArray();
    }

    /** The best links, but among the better half first those that share no node with an earlier one. */
    private static int[] varied(LinkGraph graph, int[] best) {
        Set<Integer> used = new HashSet<>();
        int[] apart = Ranks.where(
                Arrays.copyOf(best, best.length / 2),
                link -> !used.contains(graph.source(link))
                        && !used.contains(graph.target(link))
                        && used.addAll(List.of(graph.source(link), graph.target(link))));
        return IntStream.concat(Arrays.stream(apart), Arrays.stream(best))
                .distinct()
                .limit(TYPICAL)
                .toArray();
    }

    /** What sets the group apart from the labelled links, the clearest first. */
    public List<Trait> traits() {
        return traits;
    }

    /** The known type that the group is most like. */
    public int likestType() {
        return likestType;
    }

    /** What sets it apart from that type, if one thing does. */
    public List<Trait> differences() {
        return differences;
    }

    public int[] typicalEdges() {
        return typical.clone();
    }

    /** A random sample, in the order in which to check it. */
    public int[] randomEdges() {
        return random.clone();
    }

    /** The type that the user's checks extend to most of the group. */
    public OptionalInt name() {
        return name < 0 ? OptionalInt.empty() : OptionalInt.of(name);
    }
}
