package org.nabla.core.leads;

import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nabla.core.Labelling;
import org.nabla.core.Work;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.math.Sampling;
import org.nabla.core.novelty.Calibration;
import org.nabla.core.traits.Trait;

class LeadSearchTest {
    private static final Work WORK = Work.unobserved();

    private final Blocks blocks = new Blocks();

    @Test
    void aKindIsDescribedByTheTypesAroundItsEndsAndNotByTheirDegrees() {
        blocks.add(400, 0, 1, 0);
        blocks.add(200, 2, 3, 0);
        blocks.add(400, 3, 4, 1);

        List<Lead> ofKind = blocks.detect(0).leads().all().stream()
                .filter(lead -> lead.edges().anyMatch(edge -> edge >= 400))
                .collect(toList());
        assertThat(ofKind.stream().flatMapToInt(Lead::edges)).hasSize(200).allMatch(edge -> edge >= 400);
        assertThat(ofKind.get(0).portrait().orElseThrow().traits().get(0).kind())
                .isEqualTo(Trait.Kind.TARGET_BESIDE);
    }

    @Test
    void noiseGetsNoCardUnlessTheUserAsksToLookInside() {
        for (long pair : Sampling.distinct(1200, 300 * 300, new SplittableRandom(1))) {
            blocks.edges.add((int) (pair / 300), (int) (pair % 300), true, 0);
        }

        assertThat(blocks.detect().leads().all()).isEmpty();
        assertThat(blocks.detect(0).leads().all()).hasSize(5).allMatch(lead -> lead.within() == 0);
    }

    @Test
    void unaskedTheSmallerKindInATypeGetsTheFirstCardAndTheRestNone() {
        blocks.add(400, 0, 1, 0);
        int[] kind = blocks.add(100, 2, 3, 0);
        blocks.add(400, 3, 4, 1);
        blocks.add(400, 5, 2, 1);
        LinkDescriptions described = blocks.described();
        LeadSearch search = new LeadSearch(described);
        search.differInside(List.of(), WORK);

        assertThat(search.groups())
                .filteredOn(group -> group.within == 0)
                .extracting(group -> group.links)
                .containsExactly(Blocks.links(described.links(), kind));
    }

    @Test
    void theEightLargestTypesOfTwentyEdgesAreSearched() {
        IntStream.range(0, 4).forEach(type -> blocks.add(18 + type, type, type, type));
        assertThat(searched()).containsExactly(3, 2);
        IntStream.range(4, 11).forEach(type -> blocks.add(18 + type, type, type, type));
        assertThat(searched()).containsExactly(10, 9, 8, 7, 6, 5, 4, 3);
        assertThat(searched(11, 0, 0)).containsExactly(0, 11);
    }

    private int[] searched(Integer... inside) {
        LeadSearch search = new LeadSearch(blocks.described());
        search.differInside(List.of(inside), WORK);
        return search.searched();
    }

    @Test
    void whatStandsOutIsCutIntoItsKindsWithTheLargestFirst() {
        blocks.add(400, 0, 1, 0);
        blocks.add(400, 2, 3, 1);
        int[] smaller = blocks.add(150, 1, 2);
        int[] larger = blocks.add(200, 3, 0);
        LinkDescriptions described = blocks.described();
        LabelledLinks links = described.links();
        LeadSearch search = new LeadSearch(described);
        search.standOut(Blocks.links(links, smaller, larger), WORK);

        assertThat(search.groups())
                .allMatch(group -> group.kind == Lead.Kind.CANDIDATE_TYPE && group.within == -1)
                .extracting(group -> group.links)
                .containsExactly(Blocks.links(links, larger), Blocks.links(links, smaller));
    }

    @ParameterizedTest
    @CsvSource({"0,19,false", "0,20,true", "100,49,false", "100,50,true"})
    void aBlindSpotNeedsTwentyEdgesAndHalfAsManyAsStandOut(int standingOut, int thin, boolean shown) {
        blocks.add(200, 0, 1, 0);
        int[] found = blocks.add(standingOut, 1, 2);
        int[] lacking = blocks.add(thin, 3, 4);
        LinkDescriptions described = blocks.described();
        LeadSearch search = new LeadSearch(described);
        search.standOut(Blocks.links(described.links(), found), WORK);
        search.lackLabels(
                Blocks.links(described.links(), lacking), new Calibration(described, Labelling.BY_EDGE, 1, WORK), WORK);

        assertThat(search.groups().stream()
                        .filter(group -> group.kind == Lead.Kind.BLIND_SPOT)
                        .mapToInt(group -> group.links.length)
                        .sum())
                .isEqualTo(shown ? thin : 0);
    }
}
