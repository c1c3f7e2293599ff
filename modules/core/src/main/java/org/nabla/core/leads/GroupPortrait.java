package org.nabla.core.leads;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.learning.TypeChances;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Ranks;
import org.nabla.core.math.Sampling;
import org.nabla.core.math.Thresholds;
import org.nabla.core.traits.Trait;
import org.nabla.core.traits.Traits;

/** What sets a group of links apart, which known type it is most like, and which of its edges are typical. */
public final class GroupPortrait {

    private final List<Trait> traits;
    private final int likestType;
    private final List<Trait> differences;
    private final int[] typical;
    private final @Nullable Onset onset;

    /**
     * {@code edges} come in random order. A subtype is set against the rest of its type, and others against all labels.
     */
    GroupPortrait(LinkGroup group, int[] edges, LinkDescriptions described, TypeChances types, Traits finder) {
        LabelledLinks links = described.links();
        int[] sample =
                Arrays.stream(edges).limit(Sampling.SMALL).map(links::forward).toArray();
        int[] members = Arrays.stream(group.links).map(links::oriented).sorted().toArray();
        int[] others = group.within < 0
                ? Indices.where(links.size(), links::isLabelled)
                : Indices.where(
                        links.ofType(group.within), link -> Arrays.binarySearch(members, links.oriented(link)) < 0);
        traits = finder.contrast(members, others, Traits.MOST_SHOWN);
        if (described.time().isEmpty()) {
            onset = null;
        } else {
            onset = Onset.of(
                            group.links,
                            group.within >= 0
                                    ? others
                                    : Indices.where(
                                            links.size(),
                                            link -> links.standsForEdge(link)
                                                    && Arrays.binarySearch(group.links, link) < 0),
                            described)
                    .orElse(null);
        }
        likestType = Arrays.stream(Ranks.bestFirst(
                        Indices.where(
                                types.classes(),
                                ofClass -> types.type(ofClass) != group.within
                                        && types.labels(types.type(ofClass)) >= Thresholds.FEWEST_LINKS),
                        ofClass -> Arrays.stream(sample)
                                .mapToDouble(link -> types.chance(link, ofClass)
                                        * (types.type(link, ofClass) == types.type(ofClass)
                                                ? types.share(link, ofClass)
                                                : 0))
                                .sum()))
                .map(types::type)
                .findFirst()
                .orElse(-1);
        differences = group.within >= 0
                ? List.of()
                : finder.contrast(members, Indices.where(others, link -> links.type(link) == likestType), 1);
        int[] telling = Ranks.bestFirst(
                Arrays.copyOf(edges, sample.length),
                edge -> traits.stream()
                        .filter(trait -> trait.holds(links.forward(edge)))
                        .count());
        typical = varied(links, telling);
    }

    /** The best edges, but among the better half first those that share no node with an earlier one. */
    private static int[] varied(LabelledLinks links, int[] best) {
        Set<Integer> used = new HashSet<>();
        int[] apart = Indices.where(Arrays.copyOf(best, best.length / 2), edge -> {
            List<Integer> ends = List.of(
                    links.graph().source(links.forward(edge)), links.graph().target(links.forward(edge)));
            return Collections.disjoint(used, ends) && used.addAll(ends);
        });
        return IntStream.concat(Arrays.stream(apart), Arrays.stream(best))
                .distinct()
                .limit(Traits.EXAMPLES_SHOWN)
                .toArray();
    }

    /** The clearest first. */
    public List<Trait> traits() {
        return traits;
    }

    /** -1 if no other type has more than a handful of labels. */
    public int likestType() {
        return likestType;
    }

    /** What sets the group apart from that type, if one thing does. */
    public List<Trait> differences() {
        return differences;
    }

    public int[] typicalEdges() {
        return typical.clone();
    }

    /** Empty unless the group begins clearly later than the rest of its type, or of the network. */
    public Optional<Onset> onset() {
        return Optional.ofNullable(onset);
    }
}
