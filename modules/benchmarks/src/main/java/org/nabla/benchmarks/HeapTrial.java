package org.nabla.benchmarks;

import java.nio.file.Path;
import java.util.List;
import org.nabla.core.Labelling;
import org.nabla.core.Work;
import org.nabla.core.detection.DetectionOptions;
import org.nabla.core.detection.Scores;
import org.nabla.core.graph.TypedNetwork;

/** Computes both scores in a process with a small heap and no Gephi graph. It fails if they need more. */
public final class HeapTrial {
    static final String HEAP = "300m";

    private HeapTrial() {}

    static List<String> command(SpeedGraph graph) {
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + HEAP,
                "-cp",
                System.getProperty("java.class.path"),
                HeapTrial.class.getName(),
                graph.name());
    }

    public static void main(String[] arguments) {
        TypedNetwork network = TypedNetwork.of(SpeedGraph.valueOf(arguments[0]).edgeList(), 1);
        System.out.println(
                new Scores(network, new DetectionOptions(false, false, true, Labelling.AUTO, 1), Work.unobserved())
                        .favoursNabla());
    }
}
