package org.nabla.core.conflict;

import java.util.Arrays;
import org.nabla.core.Work;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.graph.TypedNetwork;

/**
 * Whether the paper's theorem can hold on a network. In a stationary network the links of one type have the
 * Delta-property, so seeds of one type that lack it prove that the network is not stationary.
 */
public final class Guarantee {
    /** Passing the test counts as evidence only if chance alone would have given about this many failures. */
    private static final int CONVINCING_CONFLICTS = 5;

    private final int[] residueSizes;
    private final boolean convincing;

    public Guarantee(TypedNetwork network, NablaScores scores, Work work) {
        LinkGraph graph = network.graph();
        residueSizes = new int[network.typeCount()];
        work.inParallel(
                residueSizes.length,
                () -> type -> residueSizes[type] = network.seedCount(type) == 0
                        ? 0
                        : DeltaProperty.residue(graph, network.seeds(type), work.nested()).length);
        long conflicts =
                Arrays.stream(graph.allLinks()).mapToLong(scores::nabla).sum();
        convincing = (double) conflicts * network.seedCount() / graph.linkCount() / 2 >= CONVINCING_CONFLICTS;
    }

    /** How many of the type's seeds the peeling leaves; 0 when they have the Delta-property. */
    public int residueSize(int type) {
        return residueSizes[type];
    }

    public boolean canApply() {
        return Arrays.stream(residueSizes).allMatch(size -> size == 0);
    }

    /** Whether the seeds are free of conflicts although the network is full of them, which chance would not explain. */
    public boolean isSupported() {
        return canApply() && convincing;
    }
}
