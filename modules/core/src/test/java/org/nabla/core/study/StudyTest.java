package org.nabla.core.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nabla.core.study.Studies.ANY;
import static org.nabla.core.study.Studies.card;
import static org.nabla.core.study.Studies.entry;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StudyTest {
    private static final Study TWO_CARDS = Study.EMPTY
            .with(card("A", 1, ANY, 0, 1))
            .with(card("A", 2, ANY, 2, 3))
            .with(new Log(List.of(entry(0, "x", "a"))));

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

        assertThat(study.withoutIdleLeads().cards)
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
                .with(card("A", 1, ANY, 10, 11))
                .ending("A", 1)
                .with(card("A", 2, ANY, 13, 12))
                .with(card("B", 4, ANY, 10, 11))
                .with(new Log(List.of(entry(10, "x", "a"))).deciding(List.of(entry(10, "y", "b"))))
                .with(new NewNames(List.of("y"), Map.of("p", "theirs", "q", "r")));
        Study joined =
                TWO_CARDS.with(new NewNames(List.of("x"), Map.of("p", "mine"))).joining(theirs, edge -> edge - 10);

        assertThat(joined.cards)
                .extracting(card -> card.kind + card.number + card.ended + card.edge(0))
                .containsExactly("A1true0", "A2false2", "A1false3", "B4false0");
        assertThat(joined.log.of(0))
                .extracting(entry -> entry.text + entry.replaced)
                .containsExactly("xtrue", "yfalse");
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
        assertThat(names.taken).containsExactly("z");
        assertThat(names.renaming("c", "a").renames).isEqualTo(Map.of("b", "a", "c", "a", "y", "z"));
    }
}
