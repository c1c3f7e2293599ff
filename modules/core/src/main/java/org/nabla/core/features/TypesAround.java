package org.nabla.core.features;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Ranks;

/** How much of each common known type leaves and enters each node. Linear in the links. */
public final class TypesAround {
    /** The commonest types that are told apart. The rarer ones share the last place. */
    public static final int MOST_TYPES = 16;

    private final LabelledLinks links;
    private final int[] place;
    private final int types;
    private final int[] named;
    private final char[] counts;

    public TypesAround(LabelledLinks links) {
        this.links = links;
        int[] sizes = new int[links.typeCount()];
        int[] labelled = Indices.where(links.size(), links::isLabelled);
        Arrays.stream(labelled).forEach(link -> sizes[links.type(link)]++);
        int[] commonest = Ranks.bestFirst(Indices.below(sizes.length), type -> sizes[type]);
        types = sizes.length < 2 ? 0 : Math.min(MOST_TYPES, sizes.length);
        place = new int[sizes.length];
        named = Arrays.copyOf(commonest, sizes.length > types ? Math.max(0, types - 1) : types);
        IntStream.range(0, commonest.length).forEach(i -> place[commonest[i]] = Math.min(i, types - 1));
        counts = new char[width() * links.graph().nodeCount()];
        for (int link : types == 0 ? new int[0] : labelled) {
            count(width() * links.graph().source(link) + place[links.type(link)]);
            count(width() * links.graph().target(link) + types + place[links.type(link)]);
        }
    }

    private void count(int at) {
        counts[at] = (char) Math.min(Character.MAX_VALUE, counts[at] + 1);
    }

    /** The types that are counted on their own. */
    public int[] named() {
        return named.clone();
    }

    /** The node's links of one of those types, other than this link and its twin. */
    public int others(int node, int link, int type, boolean outgoing) {
        int count = counts[width() * node + place[type] + (outgoing ? 0 : types)];
        for (int own : links.isUndirected(link) ? new int[] {link, links.reverse(link)} : new int[] {link}) {
            if (links.type(own) == type
                    && (outgoing ? links.graph().source(own) : links.graph().target(own)) == node) {
                count--;
            }
        }
        return count;
    }

    int width() {
        return 2 * types;
    }

    /** The roots of the shares of the node's links, other than this one and its twin. */
    void describe(int node, int link, float[] row, int offset) {
        if (types == 0) {
            return;
        }
        for (int i = 0; i < width(); i++) {
            row[offset + i] = counts[width() * node + i];
        }
        leaveOut(node, link, row, offset);
        if (links.isUndirected(link)) {
            leaveOut(node, links.reverse(link), row, offset);
        }
        float each = 1f / links.graph().degree(node);
        for (int i = offset; i < offset + width(); i++) {
            row[i] = (float) Math.sqrt(Math.max(0, row[i]) * each);
        }
    }

    private void leaveOut(int node, int link, float[] row, int offset) {
        if (links.isLabelled(link)) {
            row[offset + place[links.type(link)] + (links.graph().source(link) == node ? 0 : types)]--;
        }
    }
}
