package org.nabla.core.features;

import java.util.Arrays;
import java.util.BitSet;
import org.nabla.core.Work;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Ranks;
import org.nabla.core.math.Sampling;
import org.nabla.core.math.Thresholds;

/**
 * A network renumbered by its structure alone, with each link's label. Everything random in novelty is drawn on these
 * numbers, so the order of the input and the names of its nodes cannot reach a score.
 */
public final class LabelledLinks {

    private static final int REFINEMENTS = 4;

    private final TypedNetwork network;
    private final LinkGraph graph;
    private final int groups;
    private final int[] originalNode;
    private final int[] renumberedNode;
    private final int[] renumbered;
    private final int[] type;
    private final byte[] group;
    private final int[] reverse;
    private final int[] twin;
    private final BitSet undirected = new BitSet();

    public LabelledLinks(TypedNetwork network, Work work) {
        this.network = network;
        LinkGraph original = network.graph();
        int[] originalType = new int[original.linkCount()];
        byte[] originalGroup = new byte[original.linkCount()];
        groups = assignTypes(originalType, originalGroup);
        originalNode = rankNodes(network, originalGroup, work);
        renumberedNode = new int[originalNode.length];
        for (int node = 0; node < originalNode.length; node++) {
            renumberedNode[originalNode[node]] = node;
        }
        renumbered = new int[original.linkCount()];
        graph = original.renumbered(renumberedNode, renumbered);
        work.checkCancelled();
        group = new byte[renumbered.length];
        type = new int[renumbered.length];
        for (int link = 0; link < group.length; link++) {
            group[renumbered[link]] = originalGroup[link];
            type[renumbered[link]] = originalType[link];
        }
        reverse = graph.reverseLinks();
        twin = twins();
    }

    /** A link with several types takes the rarest. Returns the number of groups. */
    private int assignTypes(int[] typeOfLink, byte[] groupOfLink) {
        Arrays.fill(typeOfLink, -1);
        Arrays.fill(groupOfLink, (byte) -1);
        int[] labels = new int[network.typeCount()];
        Arrays.setAll(labels, network::seedCount);
        int[] commonestFirst = Ranks.bestFirst(Indices.below(labels.length), known -> labels[known]);
        int count = (int) Math.min(
                Thresholds.COMMON_TYPES,
                Arrays.stream(labels).filter(size -> size > 0).count());
        for (int i = 0; i < commonestFirst.length; i++) {
            for (int link : network.seeds(commonestFirst[i])) {
                typeOfLink[link] = commonestFirst[i];
                groupOfLink[link] = (byte) Math.min(count - 1, i);
            }
        }
        return count;
    }

    /** The nodes in the order of a colour refinement. Nodes that it cannot tell apart are ordered by their keys. */
    private static int[] rankNodes(TypedNetwork network, byte[] group, Work work) {
        LinkGraph graph = network.graph();
        long[] colour = new long[graph.nodeCount()];
        for (int round = 0; round < REFINEMENTS; round++) {
            work.checkCancelled();
            colour = refined(graph, group, colour);
        }
        long[] colours = colour;
        int[] byKey = Ranks.rising(Indices.below(colours.length), network::nodeKey);
        int[] byLowHalf = Ranks.rising(byKey, node -> (int) colours[node] ^ Integer.MIN_VALUE);
        return Ranks.rising(byLowHalf, node -> (int) (colours[node] >> Integer.SIZE));
    }

    private static long[] refined(LinkGraph graph, byte[] group, long[] colour) {
        long[] next = colour.clone();
        for (int link = 0; link < group.length; link++) {
            next[graph.source(link)] += Sampling.mix(colour[graph.target(link)] + 2L * group[link] + 4);
            next[graph.target(link)] += Sampling.mix(colour[graph.source(link)] + 2L * group[link] + 5);
        }
        Arrays.setAll(next, node -> Sampling.mix(next[node]));
        return next;
    }

    private int[] twins() {
        int[] labelled = Indices.where(size(), link -> isLabelled(link) && reverse[link] >= 0);
        int both = Indices.count(labelled, link -> isLabelled(reverse[link]));
        int[] twins = graph.allLinks();
        if (both > Thresholds.NEARLY_ALL * labelled.length) {
            Arrays.setAll(twins, link -> reverse[link] < 0 || reverse[reverse[link]] != link ? link : reverse[link]);
        }
        for (int edge = 0; edge < network.edgeCount(); edge++) {
            if (network.forward(edge) != network.backward(edge)) {
                for (int link : new int[] {forward(edge), backward(edge)}) {
                    twins[link] = reverse[link];
                    undirected.set(link);
                }
            }
        }
        return twins;
    }

    public LinkGraph graph() {
        return graph;
    }

    public int size() {
        return group.length;
    }

    /** All links, or an even spread of this many. The numbering is as good as random, so this is a fair sample. */
    public int[] sample(int most) {
        return Sampling.spread(graph.allLinks(), most);
    }

    public int renumbered(int originalLink) {
        return renumbered[originalLink];
    }

    /** The link from the source to the target of one of the user's edges. */
    public int forward(int edge) {
        return renumbered[network.forward(edge)];
    }

    public int backward(int edge) {
        return renumbered[network.backward(edge)];
    }

    int renumberedNode(int original) {
        return renumberedNode[original];
    }

    public int originalNode(int node) {
        return originalNode[node];
    }

    /** For each link, the first of the user's edges that runs along it. */
    public int[] firstEdges() {
        int[] first = new int[size()];
        for (int edge = network.edgeCount() - 1; edge >= 0; edge--) {
            first[forward(edge)] = edge;
            first[backward(edge)] = edge;
        }
        return first;
    }

    public boolean isLabelled(int link) {
        return group[link] >= 0;
    }

    /** 1 for a labelled link, and else 0. */
    public int label(int link) {
        return ~group[link] >>> (Integer.SIZE - 1);
    }

    public int typeCount() {
        return network.typeCount();
    }

    /** The known type of a labelled link; else -1. */
    public int type(int link) {
        return type[link];
    }

    public int groups() {
        return groups;
    }

    /** The commonest types have a group each, and the rest share the last. -1 for a link that is not labelled. */
    public int group(int link) {
        return group[link];
    }

    /** The opposite link, or -1. */
    public int reverse(int link) {
        return reverse[link];
    }

    /** The opposite link if the two get their labels together, as those of an undirected edge do; else the link. */
    public int twin(int link) {
        return twin[link];
    }

    /** Whether the link is one half of an undirected edge. */
    public boolean isUndirected(int link) {
        return undirected.get(link);
    }

    /** False for the second half of an undirected edge, so that each edge is counted once. */
    public boolean standsForEdge(int link) {
        return !undirected.get(link) || link < reverse[link];
    }

    /** The link that {@link #standsForEdge stands for} this one's edge. */
    public int edgeOf(int link) {
        return standsForEdge(link) ? link : reverse[link];
    }

    /** An undirected edge as seen from its busier end, so that the order of its ends plays no part. */
    public int oriented(int link) {
        if (!undirected.get(link)) {
            return link;
        }
        int gap = graph.degree(graph.source(link)) - graph.degree(graph.target(link));
        return gap > 0 || (gap == 0 && link < reverse[link]) ? link : reverse[link];
    }

    /** The links of one known type, one for each edge, whatever other types they have. */
    public int[] ofType(int known) {
        BitSet links = new BitSet(size());
        for (int seed : network.seeds(known)) {
            links.set(renumbered[seed], standsForEdge(renumbered[seed]));
        }
        return links.stream().toArray();
    }

    public int seedCount(int known) {
        return network.seedCount(known);
    }
}
