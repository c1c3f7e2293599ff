package org.nabla.core.conflict;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.math.Parallel;

/**
 * nabla and D-Top of a typed network.
 *
 * <p>Links a→b and c→d conflict when a is a 2-follower of d and c is a 2-follower of b. A link's nabla is the number of
 * seeds that it conflicts with; with several known types, the smallest of the counts by type. Self-loops are scored
 * like any link. Memory is linear in the links, and the cheapest of three exact methods counts each type.
 */
public final class NablaScores {
    /** A type with this many seeds or fewer admits only candidates that conflict with all of them. */
    public static final int FEW_SEEDS = 3;

    private final int[] nabla;
    private final BitSet dTop = new BitSet();

    /** For a graph without seeds, in which no link conflicts with any. */
    public NablaScores(LinkGraph graph) {
        nabla = new int[graph.linkCount()];
    }

    /** With {@code includeKnown}, seeds are candidates for D-Top too. */
    public NablaScores(TypedNetwork network, boolean includeKnown, Work work) {
        int[] types = network.typesByRarity();
        if (types.length == 0) {
            throw new UnusableInputException(
                    "No edge has a known type, so there is nothing to compare the others with.");
        }
        LinkGraph graph = network.graph();
        nabla = new int[graph.linkCount()];
        Arrays.fill(nabla, Integer.MAX_VALUE);
        BitSet barred = new BitSet();
        int[] positive = graph.allLinks();
        double total = 0;
        for (int type : types) {
            total += network.seedCount(type);
        }
        double done = 0;
        // Rare types go first: they bring most links to zero, and those need no further count.
        for (int i = 0; i < types.length && positive.length > 0; i++) {
            int[] seeds = network.seeds(types[i]);
            Work part = work.part(done / total, (done + seeds.length) / total);
            int[] counts =
                    cheapestCounter(graph, seeds, positive, part.part(0, 0)).count(part);
            positive = lower(positive, counts, seeds.length <= FEW_SEEDS ? seeds.length : 0, barred);
            done += seeds.length;
        }
        int best = 0;
        for (int link : positive) {
            if (nabla[link] >= best && !barred.get(link) && (includeKnown || !network.isSeed(link))) {
                if (nabla[link] > best) {
                    best = nabla[link];
                    dTop.clear();
                }
                dTop.set(link);
            }
        }
    }

    private static ConflictCounter cheapestCounter(LinkGraph graph, int[] seeds, int[] links, Work work) {
        ConflictCounter bitSets = new BitSetCounter(graph, seeds, links);
        if (links.length == graph.linkCount() && bitSets.cost() <= TallyCounter.leastCost(graph)) {
            return bitSets;
        }
        WantedLinks wanted = new WantedLinks(graph, links);
        ConflictCounter[] tallies = new ConflictCounter[2];
        Parallel.tasks(
                work,
                tallies.length,
                () -> end -> tallies[end] = end == 0
                        ? TallyCounter.atSources(graph, seeds, wanted)
                        : TallyCounter.atTargets(graph, seeds, wanted));
        return Collections.min(
                List.of(bitSets, tallies[0], tallies[1]), Comparator.comparingDouble(ConflictCounter::cost));
    }

    /** Takes in one type's counts, and returns the links that are still positive. */
    private int[] lower(int[] links, int[] counts, int required, BitSet barred) {
        int kept = 0;
        for (int link : links) {
            nabla[link] = Math.min(nabla[link], counts[link]);
            if (counts[link] < required) {
                barred.set(link);
            }
            if (counts[link] > 0) {
                links[kept++] = link;
            }
        }
        return Arrays.copyOf(links, kept);
    }

    public int nabla(int link) {
        return nabla[link];
    }

    public boolean inDTop(int link) {
        return dTop.get(link);
    }
}
