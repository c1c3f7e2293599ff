package org.nabla.benchmarks;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.nabla.core.Work;
import org.nabla.core.conflict.NablaScores;
import org.nabla.core.graph.EdgeList;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.model.LayeredLinks;
import org.nabla.core.model.Trajectory;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** How scoring and generating grow with ten times the edges, in a warm process. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2)
@Measurement(iterations = 5)
public class Scaling {
    @Param({"UNIFORM_100K", "UNIFORM_1M"})
    public SpeedGraph graph = SpeedGraph.UNIFORM_100K;

    private EdgeList edges = new EdgeList(0);

    @Setup
    public void draw() {
        edges = graph.edgeList();
    }

    @Benchmark
    public NablaScores score() {
        return new NablaScores(TypedNetwork.of(edges, 1), false, Work.unobserved());
    }

    @Benchmark
    public LayeredLinks evolveFully() {
        return Trajectory.paper(graph.nodes(), graph.edges, 0.1, new SplittableRandom(1))
                .at(0, Work.unobserved());
    }
}
