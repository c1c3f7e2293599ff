package org.nabla.core.study;

import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LogTest {
    private static final Entry FIRST = Studies.entry(0, 1, "x", "a");
    private static final Entry RIVAL = Studies.entry(0, 1, "y", "a");
    private static final Entry LATER = Studies.entry(0, 2, "z", "a");

    private static List<String> standing(Entry... entries) {
        return new Log(List.of(entries))
                .standing(0).stream().map(entry -> entry.text).collect(toList());
    }

    @Test
    void theSameAnswerTwiceIsOneAnswerWhateverItsSource() {
        assertThat(standing(FIRST, RIVAL, Studies.entry(0, 1, "y", "a copy"))).containsExactly("x", "y");
    }

    @Test
    void aRepeatIsKeptOnlyForItsNewNotes() {
        Entry noted = new Entry(Entry.Kind.ANSWER, 0, 1, "", "x", "", "b", Map.of("who", "me"));
        assertThat(new Log(List.of(FIRST, noted, noted, FIRST)).entries()).containsExactly(FIRST, noted);
    }

    @Test
    void theLaterAskingStandsInWhicheverOrderTheSheetsAreRead() {
        assertThat(standing(FIRST, RIVAL, LATER)).containsExactly("z");
        assertThat(standing(LATER, RIVAL, FIRST)).containsExactly("z");
    }

    @Test
    void anEdgeIsAskedAnewOnlyOnceItHasAnAnswer() {
        Log asked = new Log(List.of(new Entry(Entry.Kind.QUESTION, 0, 1, "", "Why", "", "a", Map.of())));
        assertThat(asked.standing(0)).isEmpty();
        assertThat(List.of(asked.nextAsking(0), asked.with(List.of(FIRST)).nextAsking(0)))
                .containsExactly(1, 2);
    }

    @Test
    void anUnmarkedAnswerIsACopyOrJoinsTheLatestAsking() {
        Log log = new Log(List.of(FIRST, LATER));
        assertThat(List.of(log.askingOfUnmarked(0, "x"), log.askingOfUnmarked(0, "w")))
                .containsExactly(1, 2);
    }

    @Test
    void aWithdrawalLeavesNoAnswerStandingAndDropsNone() {
        Log log = new Log(List.of(FIRST, new Entry(Entry.Kind.WITHDRAWAL, 0, 2, "", "", "", Entry.WINDOW, Map.of())));
        assertThat(log.standing(0)).isEmpty();
        assertThat(log.of(0)).hasSize(2);
        assertThat(log.nextAsking(0)).isEqualTo(2);
    }
}
