package org.nabla.core.leads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nabla.core.leads.Lead.Kind.BLIND_SPOT;
import static org.nabla.core.leads.Lead.Kind.OWN;
import static org.nabla.core.leads.Lead.Kind.SUBTYPE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.math.Indices;

class LeadOrderTest {
    private final Blocks blocks = new Blocks();

    @Test
    void anEdgeBelongsToTheFirstLeadThatHoldsItAndNeverToTheUsersOwn() {
        Lead subtype = Lead.of(SUBTYPE, 7, 0, new int[] {2, 3});
        Leads leads = new Leads(
                List.of(Lead.of(OWN, 1, -1, new int[] {0, 1}), Lead.of(BLIND_SPOT, 4, -1, new int[] {1, 2}), subtype),
                5);

        assertThat(IntStream.range(0, 5).map(leads::placeOf)).containsExactly(-1, 1, 1, 2, -1);
        assertThat(IntStream.range(0, 5).map(edge -> leads.number(SUBTYPE, edge)))
                .containsExactly(0, 0, 0, 7, 0);
        assertThat(leads.ofKind(SUBTYPE)).containsExactly(subtype);
        assertThat(new Leads(List.of(), 5).placeOf(3)).isEqualTo(-1);
    }

    @Test
    void leadsAreNumberedWithinTheirKindAndShareNoEdge() {
        blocks.add(600, 0, 1, 0);
        Leads leads = blocks.detect(0).leads();

        assertThat(leads.all()).extracting(Lead::number).containsExactly(1, 2, 3, 4, 5);
        assertThat(leads.all())
                .allMatch(lead -> lead.edges().allMatch(edge -> leads.number(SUBTYPE, edge) == lead.number()));
    }

    @Test
    void theOrderIsAShuffleThatFollowsTheSeed() {
        int[] edges = blocks.add(400, 0, 1, 0);
        LabelledLinks links = blocks.described().links();
        int[] order = Leads.inRandomOrder(edges, links, 1);

        assertThat(order).containsExactlyInAnyOrder(edges).isEqualTo(Leads.inRandomOrder(edges, links, 1));
        assertThat(Arrays.stream(order).limit(100).average().orElseThrow()).isBetween(170.0, 230.0);
        assertThat(Arrays.copyOf(Leads.inRandomOrder(edges, links, 2), 5)).doesNotContain(Arrays.copyOf(order, 5));
    }

    @Test
    void parallelEdgesAreNotAskedInARow() {
        IntStream.range(0, 200).forEach(edge -> blocks.edges.add(edge / 10, 20, true, 0));
        int[] order = Leads.inRandomOrder(Indices.below(200), blocks.described().links(), 1);

        assertThat(Arrays.stream(order).limit(10).map(edge -> edge / 10).distinct())
                .hasSizeGreaterThan(5);
    }
}
