package org.nabla.core.study;

import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.nabla.core.study.Studies.ANY;
import static org.nabla.core.study.Studies.card;
import static org.nabla.core.study.Studies.entry;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nabla.core.math.Indices;

class StudyTest {
    private static final Study TWO_CARDS = Study.EMPTY
            .withEdges(keys(4))
            .with(card("A", 1, ANY, 0, 1))
            .with(card("A", 2, ANY, 2, 3))
            .with(new Log(List.of(entry(0, 1, "x", "a"))));

    private static List<EdgeKey> keys(int count) {
        return IntStream.range(0, count)
                .mapToObj(edge -> Studies.key("a|" + edge))
                .collect(toList());
    }

    @Test
    void anEndedCardStaysOnRecordAndFreesItsNumber() {
        Study ended = TWO_CARDS.ending("A", 1);

        assertThat(List.of(TWO_CARDS.freeNumber("A"), TWO_CARDS.freeNumber("B"), ended.freeNumber("A")))
                .containsExactly(3, 1, 1);
        assertThat(ended.cards).extracting(card -> card.ended).containsExactly(true, false);
        assertThat(ended.card("A", 2).orElseThrow().edges()).containsExactly(2, 3);
    }

    @Test
    void onlyLeadsWithoutADrawAreIdle() {
        Study study = TWO_CARDS
                .with(card("B", 1, new Claim("all", "", "", List.of()), 3))
                .with(card("C", 1, ANY, 3))
                .ending("C", 1);

        assertThat(study.withoutIdle(card -> card.claim.rule.isEmpty()).cards)
                .extracting(card -> card.kind + card.number)
                .containsExactly("A1", "B1", "C1");
    }

    @Test
    void edgesKeepTheirPlaces() {
        assertThat(Study.EMPTY.withEdges(List.of(Studies.key("a|b"))).withEdges(List.of(Studies.key("c|d"))).edges)
                .extracting(key -> key.source.id)
                .containsExactly("a", "c");
    }

    @Test
    void twoCopiesJoinWithoutLossOrRepeat() {
        Study theirs = Study.EMPTY
                .withEdges(keys(14))
                .with(card("A", 1, ANY, 10, 11))
                .ending("A", 1)
                .with(card("A", 2, ANY, 13, 12))
                .with(card("B", 4, ANY, 10, 11))
                .with(new Log(List.of(entry(10, 1, "x", "a"), entry(10, 2, "y", "b"))))
                .with(new NewNames(List.of("y"), Map.of("p", "theirs", "q", "r")));
        Study joined =
                TWO_CARDS.with(new NewNames(List.of("x"), Map.of("p", "mine"))).joining(theirs, edge -> edge - 10);

        assertThat(joined.cards)
                .extracting(card -> card.kind + card.number + card.ended + card.edge(0))
                .containsExactly("A1true0", "A2false2", "A1false3", "B4false0");
        assertThat(joined.log.of(0))
                .extracting(entry -> entry.text + entry.asking)
                .containsExactly("x1", "y2");
        assertThat(joined.names.taken).containsExactly("x", "y");
        assertThat(joined.names.renames).isEqualTo(Map.of("p", "mine", "q", "r"));
        assertThat(joined.joining(joined, edge -> edge).log.entries()).hasSize(2);
    }

    @Test
    void aNameCanBeRenamedTwiceAndGivenBack() {
        NewNames names = new NewNames(List.of("a", "z"), Map.of("y", "z"))
                .renaming("a", "b")
                .renaming("b", "c");

        assertThat(Stream.of("a", "b", "c", "y").map(names::now)).containsExactly("c", "c", "c", "z");
        assertThat(names.taken).containsExactly("a", "z");
        assertThat(names.renaming("c", "a").renames).isEqualTo(Map.of("b", "a", "c", "a", "y", "z"));
    }

    @Test
    void aCardFollowsItsSeedAlsoInACopyThatKnowsItsEdgesByOtherTypes() {
        List<EdgeKey> keys = keys(9);
        int[] edges = Indices.below(9);
        String seed = DrawOrder.seed(1, edges, edge -> keys.get(edge).identity());
        int[] order = DrawOrder.of(edges, edge -> keys.get(edge).identity(), seed);
        Function<int[], FrozenCard> card = given -> new FrozenCard(
                "A",
                1,
                ANY,
                new FrozenCard.Origin(seed, ShareBounds.JEFFREYS, false, "", List.of()),
                given,
                false,
                Map.of());
        Study retyped = Study.EMPTY.withEdges(IntStream.range(0, 9)
                .mapToObj(edge -> Studies.key("a|" + edge + "|eats"))
                .collect(toList()));
        assertThat(card.apply(order).followsItsSeed(keys)).isTrue();
        assertThat(card.apply(edges).followsItsSeed(keys)).isFalse();
        assertThat(card.apply(Arrays.copyOfRange(order, 1, 9)).followsItsSeed(keys))
                .isFalse();
        assertThat(retyped.joining(Study.EMPTY.withEdges(keys).with(card.apply(order)), edge -> edge)
                        .cards
                        .get(0)
                        .followsItsSeed(retyped.edges))
                .isTrue();
    }
}
