package org.nabla.core.study;

import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.nabla.core.study.Studies.entry;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LogTest {
    private static Log read(Log log, Entry... rows) {
        return log.reading(List.of(rows), edge -> false);
    }

    private static Log read(Entry... rows) {
        return read(Study.EMPTY.log, rows);
    }

    private static List<String> standing(Log log) {
        return log.standing(0).stream().map(entry -> entry.text).collect(toList());
    }

    @Test
    void readingASheetAgainAddsOnlyItsNewNotes() {
        Log log = read(
                read(entry(0, "x", "a"), entry(1, "", "a")),
                new Entry(0, "7", "x", "", "a", Map.of("who", "me"), false),
                entry(1, "", "a"));

        assertThat(log.entries()).hasSize(2);
        assertThat(log.edges()).containsExactly(0, 1);
        assertThat(log.standing(0).get(0).notes).containsEntry("who", "me");
        assertThat(read(log, new Entry(1, "9", "", "", "a", Map.of(), false)).of(1))
                .hasSize(2);
    }

    @Test
    void aSheetCorrectsItselfAndTheColumnButNoOtherSheet() {
        Log corrected = read(read(entry(0, "x", "a")), entry(0, "y", "a"));

        assertThat(standing(corrected)).containsExactly("y");
        assertThat(corrected.entries()).hasSize(2);
        assertThat(standing(read(corrected, entry(0, "x", "a")))).containsExactly("x");
        assertThat(standing(read(corrected, entry(0, "", "a")))).containsExactly("y");
        assertThat(standing(read(corrected, entry(0, "z", "b")))).containsExactly("y", "z");
        assertThat(standing(read(read(entry(0, "x", Entry.COLUMN)), entry(0, "z", "b"))))
                .containsExactly("z");
    }

    @Test
    void aFurtherAnswerSettlesADisputeForGood() {
        Log settled = read(entry(0, "x", "a"), entry(0, "y", "b")).reading(List.of(entry(0, "z", "c")), edge -> true);

        assertThat(standing(read(settled, entry(0, "x", "a"), entry(0, "y", "b"))))
                .containsExactly("z");
    }

    @Test
    void aDecisionReplacesEveryAnswerAndDropsNone() {
        Log disputed = read(entry(0, "x", "a"), entry(0, "y", "b"));

        assertThat(standing(disputed.deciding(List.of(entry(0, "z", Entry.WINDOW)))))
                .containsExactly("z");
        assertThat(standing(disputed.deciding(List.of(entry(0, "", Entry.WINDOW)))))
                .isEmpty();
        assertThat(disputed.deciding(List.of(entry(0, "", Entry.WINDOW))).of(0)).hasSize(3);
    }
}
