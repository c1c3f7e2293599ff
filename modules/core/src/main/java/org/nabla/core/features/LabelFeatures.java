package org.nabla.core.features;

import org.nabla.core.graph.Adjacency;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.math.Sampling;

/** Describes a link by the labels around it. Only visible labels count, and a link's own is never among them. */
final class LabelFeatures {
    private static final int SHOWN = 0;
    private static final int SURPLUS = 1;
    private static final int LABELLED = 2;
    private static final int SURPLUS_AT_FAR_ENDS = 3;
    private static final int BY_GROUP = 4;

    private static final int LISTS = 4;
    private static final int PER_LIST = 4;
    private final LabelledLinks links;
    private final LinkGraph graph;
    private final Neighbourhoods neighbourhoods;
    private final boolean[] visible;
    /** For each link: 0 if it is not visible, and else 1 more than its label. A byte each keeps them in the cache. */
    private final byte[] state;

    /** By state, the label minus the labelled share. */
    private final float[] surplus;

    private final int stride;
    /** The tallies of each node's outgoing links and then of its incoming ones, at the places named above. */
    private final float[] ofList;

    private LabelFeatures(LabelledLinks links, Neighbourhoods neighbourhoods, boolean[] visible) {
        this.links = links;
        this.neighbourhoods = neighbourhoods;
        this.visible = visible;
        graph = links.graph();
        stride = BY_GROUP + Math.max(1, links.groups());
        ofList = new float[2 * stride * graph.nodeCount()];
        state = new byte[links.size()];
        int[] counts = new int[3];
        for (int link = 0; link < state.length; link++) {
            state[link] = (byte) (visible[link] ? 1 + links.label(link) : 0);
            counts[state[link]]++;
        }
        float share = (float) counts[2] / Math.max(1, counts[1] + counts[2]);
        surplus = new float[] {0, 0 - share, 1 - share};
        tallyLists();
        tallyFarEnds();
    }

    private void tallyLists() {
        for (int link = 0; link < state.length; link++) {
            if (visible[link]) {
                tally(outOf(graph.source(link)), link);
                tally(into(graph.target(link)), link);
            }
        }
    }

    private void tallyFarEnds() {
        for (int link = 0; link < state.length; link++) {
            int out = outOf(graph.source(link));
            int in = into(graph.target(link));
            float own = visible[link] ? 1 : 0;
            ofList[out + SURPLUS_AT_FAR_ENDS] +=
                    (ofList[in + SURPLUS] - surplus[state[link]]) / (ofList[in + SHOWN] - own + 3);
            ofList[in + SURPLUS_AT_FAR_ENDS] +=
                    (ofList[out + SURPLUS] - surplus[state[link]]) / (ofList[out + SHOWN] - own + 3);
        }
    }

    public static Features of(LabelledLinks links, ShapeFeatures shape) {
        return new Features() {
            @Override
            public int width() {
                return count(links);
            }

            @Override
            public Describer seeing(boolean[] visible) {
                return new LabelFeatures(links, shape.neighbourhoods, visible)::describe;
            }
        };
    }

    private static int count(LabelledLinks links) {
        int ofPair = 7;
        int ofReverse = 2 + links.groups();
        return LISTS * (PER_LIST + links.groups()) + ofPair + ofReverse;
    }

    private int outOf(int node) {
        return 2 * node * stride;
    }

    private int into(int node) {
        return (2 * node + 1) * stride;
    }

    private void tally(int list, int link) {
        ofList[list + SHOWN]++;
        ofList[list + SURPLUS] += surplus[state[link]];
        // Adding 0 is quicker than a branch that goes either way.
        ofList[list + LABELLED] += links.label(link);
        ofList[list + BY_GROUP + Math.max(0, links.group(link))] += links.label(link);
    }

    /** Fills {@link #count} places of the row, for a link that is not visible. */
    void describe(int link, float[] row, int offset) {
        int source = graph.source(link);
        int target = graph.target(link);
        int at = describeList(outOf(source), graph.out().degree(source), row, offset);
        at = describeList(into(target), graph.in().degree(target), row, at);
        at = describeList(into(source), graph.in().degree(source), row, at);
        at = describeList(outOf(target), graph.out().degree(target), row, at);
        row[at++] = amongSimilar(graph.out(), source, target);
        row[at++] = amongSimilar(graph.in(), target, source);
        row[at++] = amongSimilar(graph.in(), source, target);
        row[at++] = amongSimilar(graph.out(), target, source);
        row[at++] = neighbourhoods.similarity(source, target);
        row[at++] = agreement(outOf(source), into(target));
        row[at++] = agreement(into(source), outOf(target));
        int reverse = links.reverse(link);
        boolean shown = reverse >= 0 && visible[reverse];
        row[at++] = shown && links.isLabelled(reverse) ? 1 : 0;
        row[at++] = shown && !links.isLabelled(reverse) ? 1 : 0;
        for (int group = 0; group < links.groups(); group++) {
            row[at++] = shown && links.group(reverse) == group ? 1 : 0;
        }
    }

    private int describeList(int list, int degree, float[] row, int offset) {
        float shown = ofList[list + SHOWN];
        float labelled = ofList[list + LABELLED];
        // Two strengths of shrinkage let the learners decide how far to trust a short list.
        row[offset] = ofList[list + SURPLUS] / (shown + 3);
        row[offset + 1] = ofList[list + SURPLUS] / (shown + 15);
        row[offset + 2] = labelled == 0 ? ShapeFeatures.log((int) shown) : 0;
        row[offset + 3] = ofList[list + SURPLUS_AT_FAR_ENDS] / (degree + 2);
        for (int group = 0; group < links.groups(); group++) {
            row[offset + PER_LIST + group] = ofList[list + BY_GROUP + group] / (labelled + 1);
        }
        return offset + PER_LIST + links.groups();
    }

    /** How far the two lists carry the same known types. */
    private float agreement(int first, int second) {
        float sum = 0;
        for (int at = BY_GROUP; at < stride; at++) {
            sum += ofList[first + at] * ofList[second + at];
        }
        return sum / ((ofList[first + LABELLED] + 1) * (ofList[second + LABELLED] + 1));
    }

    /** The surplus of labels among the node's links, weighted by how much their far ends resemble the other node. */
    private float amongSimilar(Adjacency list, int node, int other) {
        float sum = 0;
        float weights = 1;
        int step = 1 + list.degree(node) / Sampling.AT_A_HUB;
        for (int i = list.begin(node) + other % step, end = list.end(node); i < end; i += step) {
            if (list.node(i) != other) {
                float own = surplus[state[list.link(i)]];
                float weight = neighbourhoods.likeness(list.node(i), other) * (own != 0 ? 1 : 0);
                sum += weight * own;
                weights += weight;
            }
        }
        return sum / weights;
    }
}
