package org.nabla.core.leads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nabla.core.Work;
import org.nabla.core.detection.LinkModels;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.learning.LabelDoubts;
import org.nabla.core.learning.LikelyTypes;
import org.nabla.core.math.Indices;

/** What is read from the model of the types: doubtful labels and likely types. */
class TypeReadingsTest {
    private final Blocks blocks = new Blocks();

    private LinkModels models() {
        return blocks.detect().models().orElseThrow();
    }

    @Test
    void onlySlipsAreDoubtedAndALinkWithTwoTypesIsNot() {
        blocks.add(900, 0, 1, 0);
        int[] sound = blocks.add(900, 2, 3, 1);
        int slip = blocks.addFree(0, 1, 1);
        int[] twoTypes = blocks.add(1, 4, 1, 0, 1);
        int[] unlabelled = blocks.add(1, 4, 3);
        LabelDoubts doubts = models().doubts();

        assertThat(doubts.doubted()).containsExactly(slip);
        assertThat(doubts.of(twoTypes[0])).isEqualTo(0.03);
        assertThat(doubts.of(unlabelled[0])).isNaN();
        // The recorded type is certain, and so twice as likely as on any edge.
        assertThat(doubts.of(sound[0])).isCloseTo(0.03 / (0.03 + 0.97 * 2), within(0.002));
    }

    @ParameterizedTest
    @CsvSource({"50,49,false", "50,50,true", "100,0,false"})
    void doubtsNeedAHundredLabelsOfTwoTypes(int first, int second, boolean doubts) {
        blocks.add(first, 0, 1, 0);
        blocks.add(second, 2, 3, 1);

        assertThat(Double.isFinite(models().doubts().of(0))).isEqualTo(doubts);
    }

    @Test
    void anEdgeThatRunsAgainstItsTypeIsDoubtedUnlessTheTypeRunsBothWays() {
        blocks.add(900, 0, 1, 0);
        blocks.add(450, 2, 3, 1);
        blocks.add(450, 3, 2, 1);
        int backwards = blocks.addFree(1, 0, 0);
        LabelDoubts doubts = models().doubts();
        assertThat(Indices.where(backwards + 1, doubts::isBackwards)).containsExactly(backwards);
        assertThat(doubts.doubted()).startsWith(backwards);
    }

    @Test
    void anEdgeThatCouldBeEitherTakesTheTypeThatIsCommonAmongTheUnlabelled() {
        blocks.add(400, 0, 1, 0);
        blocks.add(300, 2, 3, 1);
        int[] plain = blocks.add(600, 2, 3);
        int[] either = blocks.add(30, 0, 3);
        LinkModels models = models();
        LabelledLinks links = models.links();
        LikelyTypes likely = new LikelyTypes(models.described(), models.types(), link -> 0, Work.unobserved());
        LikelyTypes ifAllWereNew = new LikelyTypes(models.described(), models.types(), link -> 1, Work.unobserved());

        assertThat(Arrays.stream(Blocks.links(links, plain)))
                .allMatch(link -> likely.type(link) == 1 && likely.chance(link) > 0.95 && likely.chance(link) <= 1);
        assertThat(Arrays.stream(Blocks.links(links, either))).allMatch(link -> likely.type(link) == 1);
        assertThat(meanChance(likely, Blocks.links(links, either)))
                .isGreaterThan(meanChance(ifAllWereNew, Blocks.links(links, either)) + 0.1);
    }

    private static double meanChance(LikelyTypes likely, int[] links) {
        return Arrays.stream(links).mapToDouble(likely::chance).average().orElseThrow();
    }
}
