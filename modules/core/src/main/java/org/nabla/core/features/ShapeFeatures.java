package org.nabla.core.features;

import org.nabla.core.Work;
import org.nabla.core.graph.Adjacency;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.math.Logistic;
import org.nabla.core.math.Parallel;

/** Describes a link by the network's shape around it. Labels play no part. */
public final class ShapeFeatures implements Features {
    static final int PER_NODE = 8;
    private static final int COUNT = 2 * PER_NODE + 2 * Neighbourhoods.KINDS + 5;

    private static final float[] LOG = new float[1 << 10];

    static {
        for (int i = 0; i < LOG.length; i++) {
            LOG[i] = (float) Logistic.log(i + 1.0);
        }
    }

    final Neighbourhoods neighbourhoods;
    private final LabelledLinks links;
    private final LinkGraph graph;
    private final float[] ofNode;

    public ShapeFeatures(LabelledLinks links, Work work) {
        this.links = links;
        graph = links.graph();
        neighbourhoods = new Neighbourhoods(graph, work.part(0, 0.8));
        ofNode = new float[PER_NODE * graph.nodeCount()];
        Parallel.chunks(work.part(0.8, 1), graph.nodeCount(), () -> this::describeNode);
    }

    static float log(int count) {
        return count < LOG.length ? LOG[count] : (float) Logistic.log(count + 1.0);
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

    /** The paths of two steps, in any direction, between the ends of the link. */
    public int triangles(int link) {
        int sum = 0;
        for (int kind = 0; kind < Neighbourhoods.KINDS; kind++) {
            sum += neighbourhoods.common(link, kind);
        }
        return sum;
    }

    /** How alike the neighbours of two nodes are: about 1 if they share half of them, and small if they share none. */
    public float likeness(int first, int second) {
        return neighbourhoods.likeness(first, second);
    }

    @Override
    public int width() {
        return COUNT;
    }

    @Override
    public Describer seeing(boolean[] visible) {
        return this::describe;
    }

    public void describe(int link, float[] row, int offset) {
        int source = graph.source(link);
        int target = graph.target(link);
        System.arraycopy(ofNode, PER_NODE * source, row, offset, PER_NODE);
        System.arraycopy(ofNode, PER_NODE * target, row, offset + PER_NODE, PER_NODE);
        int at = offset + 2 * PER_NODE;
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

    /** Whether this place of a row holds an end's number of outgoing or incoming links. */
    static boolean isDegree(int at) {
        return at < 2 * PER_NODE && (at % PER_NODE == 0 || at % PER_NODE == 3);
    }
}
