package org.nabla.core.leads;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nabla.core.Work;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.learning.TypeChances;

class GroupPortraitTest {
    private final Blocks blocks = new Blocks();
    private LabelledLinks links;

    private Lead describe(Lead.Kind kind, int within, int[] edges) {
        LinkDescriptions described = blocks.described();
        links = described.links();
        return Lead.of(kind, 1, within, edges).described(described, new TypeChances(described, 1, Work.unobserved()));
    }

    @Test
    void aGroupIsSetAgainstTheTypeThatItIsMostLike() {
        blocks.add(500, 0, 1, 0);
        blocks.add(300, 2, 3, 1);
        int[] edges = blocks.add(200, 2, 4);
        Lead lead = describe(Lead.Kind.OWN, -1, edges);
        GroupPortrait portrait = lead.portrait().orElseThrow();

        assertThat(portrait.likestType()).isEqualTo(1);
        assertThat(portrait.differences()).singleElement().satisfies(trait -> {
            assertThat(trait.inGroup()).isEqualTo(1);
            assertThat(trait.elsewhere()).isLessThan(0.01);
        });
        assertThat(portrait.onset()).isEmpty();
        assertThat(lead.edges().sorted().toArray()).isEqualTo(edges);
    }

    @Test
    void aSubtypeIsSetAgainstTheRestOfItsTypeWhichIsNeverItsLikest() {
        blocks.add(400, 0, 1, 0);
        int[] edges = blocks.add(200, 2, 3, 0);
        blocks.add(400, 2, 4, 1);
        blocks.add(19, 2, 3, 2);
        GroupPortrait portrait =
                describe(Lead.Kind.SUBTYPE, 0, edges).portrait().orElseThrow();

        assertThat(portrait.traits().get(0).inGroup()).isEqualTo(1);
        assertThat(portrait.traits().get(0).elsewhere()).isZero();
        assertThat(portrait.likestType()).isEqualTo(1);
        assertThat(portrait.differences()).isEmpty();
    }

    @Test
    void typicalEdgesHaveTheTraitsAndShareNoNode() {
        blocks.add(400, 0, 1, 0);
        int[] strays = blocks.add(10, 0, 1);
        int[] edges = blocks.add(200, 2, 3);
        int[] typical = describe(
                        Lead.Kind.OWN,
                        -1,
                        IntStream.concat(Arrays.stream(strays), Arrays.stream(edges))
                                .toArray())
                .portrait()
                .orElseThrow()
                .typicalEdges();

        assertThat(edges).contains(typical);
        assertThat(Arrays.stream(typical)
                        .map(links::forward)
                        .flatMap(link -> IntStream.of(
                                links.graph().source(link), links.graph().target(link)))
                        .distinct())
                .hasSize(10);
    }

    @Test
    void aCardWithoutEdgesHasNoPortrait() {
        blocks.add(100, 0, 1, 0);

        assertThat(describe(Lead.Kind.OWN, -1, new int[0]).portrait()).isEmpty();
    }
}
