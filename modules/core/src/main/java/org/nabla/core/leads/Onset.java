package org.nabla.core.leads;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkColumn;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Ranks;
import org.nabla.core.math.Sampling;
import org.nabla.core.math.Thresholds;

/**
 * The time at which a group of links begins, where that is clearly later than for others. Networks drift, so a pair
 * counts once however often it meets, so does a node that is new itself, and ends whose other links are late explain a
 * late link.
 */
public final class Onset {
    /**
     * The log-likelihood ratio of five standard deviations. It is high because the date, and often the group, are the
     * best of many.
     */
    static final double CLEAR_EVIDENCE = Thresholds.CLEAR * Thresholds.CLEAR / 2;
    /**
     * What has less than this part of the usual share of early edges has begun late. A node counts as new below the
     * square of it.
     */
    private static final double EARLY = 0.5;

    /** In the units of the time column. */
    public final double time;
    /** The log-likelihood ratio against a group that is as early as the rest. */
    final double evidence;

    private Onset(double time, double evidence) {
        this.time = time;
        this.evidence = evidence;
    }

    static long pair(LinkGraph graph, int link) {
        return (long) Math.min(graph.source(link), graph.target(link)) * graph.nodeCount()
                + Math.max(graph.source(link), graph.target(link));
    }

    /** One dated link for each pair of nodes, as good as random, and at most so many. */
    static int[] onePerPair(int[] links, LinkGraph graph, LinkColumn time, int most) {
        Set<Long> seen = new HashSet<>();
        int[] sample = Sampling.spread(Indices.where(links, link -> !Double.isNaN(time.value(link))), 4 * most);
        return Arrays.stream(Ranks.rising(sample, link -> (int) (Sampling.mix(link) >>> 33)))
                .filter(link -> seen.add(pair(graph, link)))
                .limit(most)
                .toArray();
    }

    /** The log-likelihood ratio that a group has more late links than the rest; 0 if it has not begun late. */
    static double evidence(int early, int late, int allEarly, int allLate) {
        double otherEarly = allEarly - early;
        double otherLate = allLate - late;
        return early * (otherEarly + otherLate) >= EARLY * otherEarly * (early + late)
                ? 0
                : fit(early, late) + fit(otherEarly, otherLate) - fit(allEarly, allLate);
    }

    private static double fit(double early, double late) {
        return early == 0 || late == 0
                ? 0
                : early * StrictMath.log(early / (early + late)) + late * StrictMath.log(late / (early + late));
    }

    /** The date that best parts the group from the other links of {@code all}, each of which has a time. */
    static Onset likeliest(int[] all, IntPredicate inGroup, LinkColumn time) {
        Integer[] byTime = Arrays.stream(all)
                .boxed()
                .sorted(Comparator.comparingDouble(time::value))
                .toArray(Integer[]::new);
        int members = Indices.count(all, inGroup);
        Onset best = new Onset(Double.NaN, 0);
        for (int i = 0, early = 0; i < byTime.length; early += inGroup.test(byTime[i++]) ? 1 : 0) {
            double evidence = i > 0 && time.value(byTime[i]) > time.value(byTime[i - 1])
                    ? evidence(early, members - early, i, all.length - i)
                    : 0;
            best = evidence > best.evidence ? new Onset(time.value(byTime[i]), evidence) : best;
        }
        return best;
    }

    /** Whether the group has fewer early links than its ends' other links let one expect, beyond all chance. */
    boolean isClear(int[] all, IntPredicate inGroup, LabelledLinks links, LinkColumn times) {
        int[] members = Indices.where(all, inGroup);
        if (evidence == 0 || members.length == 0) {
            return false;
        }
        LinkGraph graph = links.graph();
        IntPredicate early = link -> times.value(link) < time;
        double usual = (double) Indices.count(all, early) / all.length;
        BitSet rest = new BitSet();
        Arrays.stream(all).filter(inGroup.negate()).forEach(rest::set);
        IntPredicate outside = link -> rest.get(link) || links.type(link) != links.type(members[0]);
        Map<Integer, Double> shares = new HashMap<>();
        Map<Integer, Boolean> isNew = new HashMap<>();
        IntToDoubleFunction share =
                node -> shares.computeIfAbsent(node, unseen -> earlyShare(node, graph, outside, early, usual));
        IntPredicate fresh = node -> isNew.computeIfAbsent(
                node, unseen -> earlyShare(node, graph, any -> true, early, usual) < EARLY * EARLY * usual);
        Set<Integer> counted = new HashSet<>();
        int[] units = Indices.where(
                members,
                link -> IntStream.of(graph.source(link), graph.target(link))
                        .filter(fresh)
                        .allMatch(counted::add));
        double expected = Arrays.stream(units)
                .mapToDouble(link -> Math.min(
                        usual,
                        share.applyAsDouble(graph.source(link)) * share.applyAsDouble(graph.target(link)) / usual))
                .average()
                .orElseThrow();
        double before = Indices.count(units, early);
        double after = units.length - before;
        return before < EARLY * expected * units.length
                && fit(before, after) - before * StrictMath.log(expected) - after * StrictMath.log1p(-expected)
                        > CLEAR_EVIDENCE;
    }

    /** Among some of a node's links, and one more that is early as often as is usual. */
    private static double earlyShare(int node, LinkGraph graph, IntPredicate among, IntPredicate early, double usual) {
        int[] links = Stream.of(graph.out(), graph.in())
                .flatMapToInt(list ->
                        IntStream.range(list.begin(node), list.end(node)).map(list::link))
                .filter(among)
                .toArray();
        return (Indices.count(links, early) + usual) / (links.length + 1);
    }

    /** Empty unless the time is among the columns, and the group begins clearly later than the others. */
    static Optional<Onset> of(int[] group, int[] others, LinkDescriptions described) {
        LinkGraph graph = described.links().graph();
        return described.time().flatMap(time -> {
            int[] members = onePerPair(group, graph, time, Sampling.MEDIUM);
            int[] all = IntStream.concat(
                            Arrays.stream(members), Arrays.stream(onePerPair(others, graph, time, 2 * Sampling.MEDIUM)))
                    .toArray();
            Arrays.sort(members);
            IntPredicate inGroup = link -> Arrays.binarySearch(members, link) >= 0;
            return Optional.of(likeliest(all, inGroup, time))
                    .filter(onset -> onset.isClear(all, inGroup, described.links(), time));
        });
    }
}
