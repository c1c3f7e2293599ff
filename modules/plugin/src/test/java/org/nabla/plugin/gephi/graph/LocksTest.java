package org.nabla.plugin.gephi.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.FutureTask;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.nabla.plugin.GephiTest;

class LocksTest extends GephiTest {
    @Test
    @Timeout(60)
    void whileAWriterWaitsForALongReaderOthersCanStillRead() throws Exception {
        GraphModel model = sample("tide-pool");
        Graph graph = model.getGraph();
        FutureTask<Boolean> change = new FutureTask<>(() -> Locks.writing(model, graph::clearEdges), true);
        FutureTask<Integer> reading = new FutureTask<>(() -> new Snapshot(graph).edgeCount());
        Thread writer = new Thread(change);
        graph.readLock();
        try {
            writer.start();
            while (writer.getState() == Thread.State.RUNNABLE) {
                Thread.yield();
            }
            new Thread(reading).start();
            assertThat(reading.get()).isPositive();
        } finally {
            graph.readUnlock();
        }
        assertThat(change.get()).isTrue();
        assertThat(graph.getEdgeCount()).isZero();
    }
}
