package org.nabla.core.conflict;

import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.nabla.core.Work;
import org.nabla.core.graph.Adjacency;
import org.nabla.core.graph.LinkGraph;

/**
 * The paper's peeling: while some target of a link set has no 2-follower among the set's sources, the links into it
 * are removed. The set has the Delta-property when nothing is left.
 *
 * <p>Each target watches one 2-follower, and searches on only when that one stops being a source. So every two-step
 * path is looked at once at most, and on most networks very few are.
 */
public final class DeltaProperty {
    private final LinkGraph graph;
    private final Adjacency byTarget;
    private final int[] linksLeft;
    private final int[] firstStep;
    private final int[] secondStep;
    private final Work work;

    private DeltaProperty(LinkGraph graph, int[] links, Work work) {
        this.graph = graph;
        this.work = work;
        byTarget = graph.byTarget(links);
        linksLeft = new int[graph.nodeCount()];
        firstStep = new int[graph.nodeCount()];
        secondStep = new int[graph.nodeCount()];
        for (int link : links) {
            linksLeft[graph.source(link)]++;
        }
    }

    /** The residue δ of a set of distinct links. It is empty when the set has the Delta-property. */
    public static int[] residue(LinkGraph graph, int[] links, Work work) {
        boolean[] removed = new DeltaProperty(graph, links, work).peel();
        return Arrays.stream(links).filter(link -> !removed[graph.target(link)]).toArray();
    }

    private boolean[] peel() {
        int nodes = graph.nodeCount();
        boolean[] removed = new boolean[nodes];
        int[] firstWatcher = new int[nodes];
        int[] nextWatcher = new int[nodes];
        Arrays.fill(firstWatcher, -1);
        TIntArrayList pending = new TIntArrayList(IntStream.range(0, nodes)
                .filter(node -> byTarget.degree(node) > 0)
                .toArray());
        while (!pending.isEmpty()) {
            work.checkCancelled();
            int target = pending.removeAt(pending.size() - 1);
            int follower = nextFollower(target);
            if (follower >= 0) {
                nextWatcher[target] = firstWatcher[follower];
                firstWatcher[follower] = target;
                continue;
            }
            removed[target] = true;
            for (int i = byTarget.begin(target); i < byTarget.end(target); i++) {
                int source = byTarget.node(i);
                if (--linksLeft[source] == 0) {
                    for (int watcher = firstWatcher[source]; watcher >= 0; watcher = nextWatcher[watcher]) {
                        pending.add(watcher);
                    }
                }
            }
        }
        return removed;
    }

    /** Resumes the target's search for a 2-follower that is still a source; -1 if there is none. */
    private int nextFollower(int target) {
        Adjacency in = graph.in();
        for (; firstStep[target] < in.degree(target); firstStep[target]++) {
            int middle = in.node(in.begin(target) + firstStep[target]);
            for (; secondStep[target] < in.degree(middle); secondStep[target]++) {
                int node = in.node(in.begin(middle) + secondStep[target]);
                if (linksLeft[node] > 0 && node != target && graph.link(node, target) < 0) {
                    return node;
                }
            }
            secondStep[target] = 0;
        }
        return -1;
    }
}
