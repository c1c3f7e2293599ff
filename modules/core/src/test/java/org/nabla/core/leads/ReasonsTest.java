package org.nabla.core.leads;

import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.nabla.core.Labelling;
import org.nabla.core.Work;
import org.nabla.core.detection.Detection;
import org.nabla.core.detection.DetectionOptions;
import org.nabla.core.graph.EdgeList;
import org.nabla.core.graph.Sampling;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.traits.Trait;

class ReasonsTest {
    private final EdgeList edges = new EdgeList(300);
    private final SplittableRandom random = new SplittableRandom(1);

    /** Distinct random edges from one range of nodes into another. */
    private void add(int count, int sources, int targets, int width, int type) {
        Arrays.stream(Sampling.distinct(count, (long) width * width, random))
                .forEach(pair -> edges.add(sources + (int) (pair / width), targets + (int) (pair % width), true, type));
    }

    private List<Lead> leads(List<Integer> inside) {
        return new Detection(
                        TypedNetwork.of(edges, 2),
                        new DetectionOptions(false, false, true, Labelling.AUTO, 1).inside(inside),
                        Work.unobserved())
                .leads()
                .all();
    }

    @Test
    void aKindIsDescribedByTheTypesAroundItsEndsAndNotByTheirDegrees() {
        add(400, 0, 50, 50, 0);
        add(200, 100, 150, 50, 0);
        add(400, 150, 200, 50, 1);

        List<Lead> ofKind = leads(List.of(0)).stream()
                .filter(lead -> lead.edges().anyMatch(edge -> edge >= 400))
                .collect(toList());
        assertThat(ofKind.stream().flatMapToInt(Lead::edges)).hasSize(200).allMatch(edge -> edge >= 400);
        assertThat(ofKind.get(0).portrait().orElseThrow().traits().get(0).kind())
                .isEqualTo(Trait.Kind.TARGET_BESIDE);
    }

    @Test
    void noiseGetsNoCardUnlessTheUserAsksToLookInside() {
        add(1200, 0, 0, 300, 0);

        assertThat(leads(List.of())).isEmpty();
        assertThat(leads(List.of(0))).isNotEmpty().allMatch(lead -> lead.within() == 0);
    }
}
