package org.nabla.core.graph;

import java.util.Arrays;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Ranks;

/**
 * A directed graph. Links are numbered in the order of their source, then their target. Only the events of a dated
 * network make parallel links, which come in the order of their tags.
 */
public final class LinkGraph {
    private final int nodeCount;
    private final int[] source;
    private final int[] target;
    /** Empty without parallel links. */
    private final int[] tag;

    private final Adjacency out;
    private final Adjacency in;

    private LinkGraph(int nodeCount, int[] source, int[] target, int[] tag) {
        this.tag = tag;
        this.nodeCount = nodeCount;
        this.source = source;
        this.target = target;
        int[] all = Indices.below(source.length);
        out = bySource(all);
        in = byTarget(all);
    }

    /** Merges parallel arcs into links, and writes each arc's link to {@code linkOfArc}. */
    public static LinkGraph of(int nodeCount, int[] from, int[] to, int[] linkOfArc) {
        return of(nodeCount, from, to, new int[0], linkOfArc);
    }

    /** Arcs with different {@code tags} stay apart. */
    static LinkGraph of(int nodeCount, int[] from, int[] to, int[] tags, int[] linkOfArc) {
        boolean tagged = tags.length > 0;
        int[] arcs = tagged ? Ranks.rising(Indices.below(from.length), arc -> tags[arc]) : Indices.below(from.length);
        int[] order = Adjacency.sort(nodeCount, Adjacency.sort(nodeCount, arcs, to), from);
        int[] tag = new int[tags.length];
        int[] source = new int[from.length];
        int[] target = new int[from.length];
        int count = 0;
        for (int arc : order) {
            if (count == 0
                    || source[count - 1] != from[arc]
                    || target[count - 1] != to[arc]
                    || (tagged && tag[count - 1] != tags[arc])) {
                if (tagged) {
                    tag[count] = tags[arc];
                }
                source[count] = from[arc];
                target[count] = to[arc];
                count++;
            }
            linkOfArc[arc] = count - 1;
        }
        return new LinkGraph(
                nodeCount,
                Arrays.copyOf(source, count),
                Arrays.copyOf(target, count),
                Arrays.copyOf(tag, tagged ? count : 0));
    }

    /** The same graph with other node numbers. Each link's new number is written to {@code newLink}. */
    public LinkGraph renumbered(int[] newNode, int[] newLink) {
        int[] from = new int[source.length];
        int[] to = new int[source.length];
        for (int link = 0; link < from.length; link++) {
            from[link] = newNode[source[link]];
            to[link] = newNode[target[link]];
        }
        return of(nodeCount, from, to, tag, newLink);
    }

    /**
     * Each link's opposite link, which among events is the one at the same time or next after it; -1 if there is none,
     * and for a self-loop.
     */
    public int[] reverseLinks() {
        int[] reverse = new int[linkCount()];
        for (int node = 0; node < nodeCount; node++) {
            matchRows(node, reverse);
        }
        return reverse;
    }

    /** Both of a node's rows are sorted by their far ends, so one pass finds the ends that are in both. */
    private void matchRows(int node, int[] reverse) {
        int back = in.begin(node);
        for (int i = out.begin(node); i < out.end(node); i++) {
            while (back < in.end(node) && in.node(back) < out.node(i)) {
                back++;
            }
            while (back + 1 < in.end(node)
                    && in.node(back + 1) == out.node(i)
                    && tag[in.link(back)] < tag[out.link(i)]) {
                back++;
            }
            reverse[out.link(i)] =
                    back < in.end(node) && in.node(back) == out.node(i) && out.node(i) != node ? in.link(back) : -1;
        }
    }

    public int nodeCount() {
        return nodeCount;
    }

    public int linkCount() {
        return source.length;
    }

    public int[] allLinks() {
        return Indices.below(linkCount());
    }

    public int source(int link) {
        return source[link];
    }

    public int target(int link) {
        return target[link];
    }

    public Adjacency out() {
        return out;
    }

    public Adjacency in() {
        return in;
    }

    public int degree(int node) {
        return out.degree(node) + in.degree(node);
    }

    /** Groups distinct links by their source. */
    public Adjacency bySource(int[] links) {
        return new Adjacency(nodeCount, links, source, target);
    }

    /** Groups distinct links by their target. */
    public Adjacency byTarget(int[] links) {
        return new Adjacency(nodeCount, links, target, source);
    }

    /** The link from one node to another, or -1. */
    public int link(int from, int to) {
        return out.find(from, to);
    }

    /**
     * The middle node of a shortest path if that has exactly two steps, so that {@code from} is a 2-follower; else -1.
     */
    public int twoStepWitness(int from, int to) {
        if (from == to || link(from, to) >= 0) {
            return -1;
        }
        boolean forwards = out.degree(from) <= in.degree(to);
        Adjacency shorter = forwards ? out : in;
        int near = forwards ? from : to;
        for (int i = shorter.begin(near); i < shorter.end(near); i++) {
            int middle = shorter.node(i);
            if ((forwards ? link(middle, to) : link(from, middle)) >= 0) {
                return middle;
            }
        }
        return -1;
    }
}
