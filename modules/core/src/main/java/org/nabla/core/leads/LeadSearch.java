package org.nabla.core.leads;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nabla.core.Work;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkColumn;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Parallel;
import org.nabla.core.math.Ranks;
import org.nabla.core.math.Thresholds;
import org.nabla.core.novelty.Calibration;
import org.nabla.core.novelty.NoveltyScores;
import org.nabla.core.traits.Traits;

/**
 * Finds the leads of a network. Links are pooled because they stand out, because they lack labels, or because they
 * share a known type. Each {@link LeadPool} is cut into parts, and the clear parts become leads.
 *
 * <p>Cuts are found on a bounded sample, and applying them is linear in the links.
 */
public final class LeadSearch {

    private static final int MOST_CARDS = 5;
    /** Beside leads among the unlabelled links, which come first. */
    private static final int MOST_SUBTYPES_BESIDE = 2;
    /** Unlabelled links are cut for as long as a cut explains this share of the spread that is left. */
    private static final double CLEAR_CUT = 0.2;
    /** Hennig calls a part dissolved if it recurs no better than this. */
    private static final double DISSOLVED = 0.5;

    private final LinkDescriptions described;
    private final LabelledLinks links;
    private final List<LinkGroup> groups = new ArrayList<>();
    private int[] searched = new int[0];

    public LeadSearch(LinkDescriptions described) {
        this.described = described;
        links = described.links();
    }

    /** Adds the candidate types, and then the blind spots. */
    public void amongUnlabelled(NoveltyScores novelty, Work work) {
        int[] unlabelled = Indices.where(links.size(), link -> links.standsForEdge(link) && !links.isLabelled(link));
        Calibration calibration = novelty.calibration();
        standOut(Indices.where(unlabelled, novelty::standsOut), work.part(0, 0.5));
        lackLabels(
                Indices.where(unlabelled, link -> calibration.isThinlyLabelled(link) && !novelty.standsOut(link)),
                calibration,
                work.part(0.5, 1));
    }

    /** Candidate types, the largest first. Every link that stands out is in one. */
    public void standOut(int[] found, Work work) {
        if (found.length > 0) {
            LeadPool pool = new LeadPool(described, found, List.of());
            pool.partition.cutInto(MOST_CARDS, CLEAR_CUT);
            List<int[]> parts = pool.parts(DISSOLVED, work);
            add(
                    Lead.Kind.CANDIDATE_TYPE,
                    (parts.stream().anyMatch(part -> part.length == 0) ? List.of(found) : parts)
                            .stream().sorted(Comparator.comparingInt(part -> -part.length)));
        }
    }

    /**
     * Blind spots, the most unusually wired first. Where labels are uneven, most of the thin links are merely
     * unstudied, and so they are cut finely and by how unusual they are.
     */
    public void lackLabels(int[] thin, Calibration calibration, Work work) {
        // Fewer are the fringe of what stands out, which comes and goes with every small change.
        if (thin.length
                >= Math.max(
                        Thresholds.FEWEST_LINKS,
                        groups.stream().mapToInt(group -> group.links.length).sum() / 2)) {
            boolean uneven = calibration.isUneven();
            LeadPool pool = new LeadPool(
                    described,
                    thin,
                    uneven ? List.of(calibration::wiring, link -> calibration.isUnstudied(link) ? 1 : 0) : List.of());
            pool.partition.cutInto(MOST_CARDS, uneven ? 0 : CLEAR_CUT);
            add(
                    Lead.Kind.BLIND_SPOT,
                    pool.parts(0, work).stream()
                            .sorted(Comparator.comparingDouble(part -> -Arrays.stream(part)
                                    .mapToDouble(calibration::wiring)
                                    .average()
                                    .orElse(0))));
        }
    }

    private void add(Lead.Kind kind, Stream<int[]> parts) {
        parts.filter(part -> part.length > 0).forEachOrdered(part -> groups.add(new LinkGroup(kind, -1, part)));
    }

    /**
     * Subtypes: the kinds that begin late, and then those from the cuts that explain the most links' worth of spread. A
     * type's largest part is the rest of it. The types in {@code inside} always give their best parts. Without any, the
     * network has to show that it holds kinds of link at all, and a part has to recur and to differ in more than its
     * degrees.
     */
    public void differInside(List<Integer> inside, Work work) {
        boolean asked = !inside.isEmpty();
        searched = asked
                ? inside.stream()
                        .mapToInt(Integer::intValue)
                        .distinct()
                        .sorted()
                        .toArray()
                : Arrays.stream(Ranks.bestFirst(
                                Indices.where(
                                        links.typeCount(), type -> links.seedCount(type) >= Thresholds.FEWEST_LINKS),
                                links::seedCount))
                        .limit(Thresholds.COMMON_TYPES)
                        .toArray();
        int[] types = Indices.where(searched, type -> links.seedCount(type) > 0);
        LeadPool[] pools = new LeadPool[types.length];
        Parallel.tasks(
                work.part(0, 0.3),
                types.length,
                () -> i -> pools[i] = new LeadPool(described, links.ofType(types[i]), List.of()));
        described.time().ifPresent(time -> beginLate(time, types, asked, work.part(0.3, 0.45)));
        if (types.length == 0
                || !(asked
                        || Arrays.stream(pools)
                                .anyMatch(pool -> Dependence.isIn(pool.space.sample(), links, pool.space.profile())))) {
            return;
        }
        Parallel.tasks(work.part(0.45, 0.5), types.length, () -> i -> pools[i].partition.nextGain());
        List<Integer> poolOfCut = new ArrayList<>();
        while (poolOfCut.size() < (groups.isEmpty() || asked ? MOST_CARDS : MOST_SUBTYPES_BESIDE)) {
            work.checkCancelled();
            int best = Ranks.bestFirst(
                    Indices.below(pools.length), i -> pools[i].partition.nextGain() * pools[i].links.length)[0];
            if (pools[best].partition.nextGain() == 0) {
                break;
            }
            pools[best].partition.cut();
            poolOfCut.add(best);
        }
        Traits traits = new Traits(described);
        Map<Integer, Iterator<int[]>> parts = new ConcurrentHashMap<>();
        Parallel.parts(
                work.part(0.5, 1),
                pools.length,
                (part, i) ->
                        parts.put(i, subtypes(pools[i], asked, traits, part).iterator()));
        for (int pool : poolOfCut) {
            Iterator<int[]> next = requireNonNull(parts.get(pool));
            if (next.hasNext()) {
                addUnlessShown(types[pool], next.next());
            }
        }
    }

    /** In each of these types, and unless types were asked for among the unlabelled links too. */
    private void beginLate(LinkColumn time, int[] types, boolean asked, Work work) {
        int[][] kinds = new int[types.length + (asked ? 0 : 1)][];
        Parallel.parts(
                work,
                kinds.length,
                (part, i) -> kinds[i] = new LateKind(
                                described,
                                time,
                                i < types.length
                                        ? links.ofType(types[i])
                                        : Indices.where(
                                                links.size(),
                                                link -> !links.isLabelled(link) && links.standsForEdge(link)))
                        .find(part));
        IntStream.range(0, kinds.length).forEach(i -> addUnlessShown(i < types.length ? types[i] : -1, kinds[i]));
    }

    /** A subtype keeps the links that are in no earlier group, if those are most of it. */
    private void addUnlessShown(int within, int[] part) {
        int[] rest = Indices.where(
                part,
                link -> groups.stream()
                        .noneMatch(group -> group.within == within && Arrays.binarySearch(group.links, link) >= 0));
        if (2 * rest.length > part.length) {
            groups.add(new LinkGroup(Lead.Kind.SUBTYPE, within, rest));
        }
    }

    private List<int[]> subtypes(LeadPool pool, boolean asked, Traits traits, Work work) {
        List<int[]> parts = new ArrayList<>(pool.parts(asked ? 0 : DISSOLVED, work));
        parts.remove(pool.partition.largest());
        parts.removeIf(part -> part.length == 0 || (!asked && saysNothingNew(part, pool.links, traits)));
        return parts;
    }

    /**
     * Whether the part differs only in degree, or is just one of the groups of a column that the whole type follows.
     */
    private boolean saysNothingNew(int[] part, int[] all, Traits traits) {
        return traits
                .contrast(
                        Arrays.stream(part).map(links::oriented).toArray(),
                        Indices.where(all, link -> Arrays.binarySearch(part, link) < 0),
                        1)
                .stream()
                .allMatch(trait -> trait.isOfDegree() || traits.picksOneGroup(trait, all));
    }

    /** By kind, and within a kind in the order of their numbers. */
    public List<LinkGroup> groups() {
        return List.copyOf(groups);
    }

    /** The known types in which subtypes were sought. */
    public int[] searched() {
        return searched.clone();
    }
}
