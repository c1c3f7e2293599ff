package org.nabla.core.novelty;

import org.nabla.core.Work;
import org.nabla.core.graph.Adjacency;
import org.nabla.core.graph.LinkGraph;

/** Describes a link by the network's shape around it. Labels play no part. */
final class ShapeFeatures {
    private static final int PER_NODE = 8;
    static final int COUNT = 2 * PER_NODE + 2 * Neighbourhoods.KINDS + 5;

    private static final float[] LOG = new float[Character.MAX_VALUE + 1];

    static {
        for (int i = 0; i < LOG.length; i++) {
            LOG[i] = (float) StrictMath.log1p(i);
        }
    }

    final Neighbourhoods neighbourhoods;
    private final LabelledLinks links;
    private final LinkGraph graph;
    private final float[] ofNode;

    ShapeFeatures(LabelledLinks links, Work work) {
        this.links = links;
        graph = links.graph;
        neighbourhoods = new Neighbourhoods(graph, work.part(0, 0.8));
        ofNode = new float[PER_NODE * graph.nodeCount()];
        work.part(0.8, 1).inChunks(graph.nodeCount(), () -> this::describeNode);
    }

    static float log(int count) {
        return LOG[Math.min(count, LOG.length - 1)];
    }

    private void describeNode(int node) {
        int at = PER_NODE * node;
        float reciprocal = 0;
        float triangles = 0;
        for (Adjacency list : new Adjacency[] {graph.out(), graph.in()}) {
            ofNode[at] = log(list.degree(node));
            for (int i = list.begin(node); i < list.end(node); i++) {
                ofNode[at + 1] += log(graph.out().degree(list.node(i))) / list.degree(node);
                ofNode[at + 2] += log(graph.in().degree(list.node(i))) / list.degree(node);
                reciprocal += links.reverse(list.link(i)) >= 0 ? 1 : 0;
                triangles += log(triangles(list.link(i)));
            }
            at += 3;
        }
        ofNode[at] = reciprocal / Math.max(1, graph.degree(node));
        ofNode[at + 1] = triangles / Math.max(1, graph.degree(node));
    }

    int triangles(int link) {
        int sum = 0;
        for (int kind = 0; kind < Neighbourhoods.KINDS; kind++) {
            sum += neighbourhoods.common(link, kind);
        }
        return sum;
    }

    /** Fills the first {@link #COUNT} places of the row. */
    void describe(int link, float[] row) {
        int source = graph.source(link);
        int target = graph.target(link);
        System.arraycopy(ofNode, PER_NODE * source, row, 0, PER_NODE);
        System.arraycopy(ofNode, PER_NODE * target, row, PER_NODE, PER_NODE);
        int at = 2 * PER_NODE;
        for (int kind = 0; kind < Neighbourhoods.KINDS; kind++) {
            int common = neighbourhoods.common(link, kind);
            Adjacency ofSource = kind % 2 == 0 ? graph.out() : graph.in();
            Adjacency ofTarget = kind == 1 || kind == 2 ? graph.out() : graph.in();
            row[at++] = log(common);
            row[at++] = (float)
                    Math.sqrt(common / Math.sqrt((ofSource.degree(source) + 1.0) * (ofTarget.degree(target) + 1.0)));
        }
        float gap = log(graph.degree(source)) - log(graph.degree(target));
        row[at++] = links.reverse(link) >= 0 ? 1 : 0;
        row[at++] = source == target ? 1 : 0;
        row[at++] = gap;
        row[at++] = Math.abs(gap);
        row[at] = log(triangles(link));
    }
}
