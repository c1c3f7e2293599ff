package org.nabla.core.conflict;

import java.util.Arrays;
import org.nabla.core.Work;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.math.Parallel;

/**
 * Whether the paper's theorem can hold on a network. In a stationary network the links of one type have the
 * Delta-property, so seeds of one type that lack it prove that the network is not stationary.
 */
public final class Guarantee {
    /** Passing the test counts as evidence only if chance alone would have given about this many failures. */
    private static final int CONVINCING_CONFLICTS = 5;

    private final int[] residueSizes;
    private final boolean convincing;
    private final boolean singleLayers;

    /**
     * The theorem is about single layers. Pooled ones can have the Delta-property by chance, and then nothing follows.
     */
    public Guarantee(TypedNetwork network, NablaScores scores, boolean singleLayers, Work work) {
        this.singleLayers = singleLayers;
        LinkGraph graph = network.graph();
        residueSizes = new int[network.typeCount()];
        Parallel.tasks(
                work,
                residueSizes.length,
                () -> type -> residueSizes[type] = network.seedCount(type) == 0 || !singleLayers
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

    public boolean hasSingleLayers() {
        return singleLayers;
    }

    public boolean canApply() {
        return singleLayers && Arrays.stream(residueSizes).allMatch(size -> size == 0);
    }

    /** Whether the seeds are free of conflicts although the network is full of them, which chance would not explain. */
    public boolean isSupported() {
        return canApply() && convincing;
    }
}
