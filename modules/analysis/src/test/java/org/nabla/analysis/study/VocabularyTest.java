package org.nabla.analysis.study;

import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nabla.core.study.Answer;
import org.nabla.core.study.Entry;
import org.nabla.core.study.Log;
import org.nabla.core.study.NewNames;
import org.nabla.core.study.Study;
import org.nabla.plugin.settings.DetectionSettings;

class VocabularyTest {
    private static final List<String> KNOWN = List.of("binds", "inhibits", "afferent", "layer A");

    private static Vocabulary of(List<String> known, Study study, String... texts) {
        Log log = new Log(IntStream.range(0, texts.length)
                .mapToObj(edge -> new Entry(edge, "", texts[edge], "", "sheet", Map.of(), false))
                .collect(toList()));
        return new Vocabulary(
                known,
                new DetectionSettings().unlabelledTypes(List.of("misc")).renames(Map.of("sticks", "binds")),
                study.with(log));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            value = {
                "BINDS.=KNOWN=binds",
                "inhibts=KNOWN=inhibits",
                "Sticks=KNOWN=binds",
                "binds; inhibits=KNOWN=",
                "binds and Inhibit=KNOWN=",
                "binds or cleaves=CANNOT_TELL=",
                "binds?=CANNOT_TELL=",
                "probably binds=CANNOT_TELL=",
                "Not found in PubMed=CANNOT_TELL=",
                "don't know=CANNOT_TELL=",
                "n/a=CANNOT_TELL=",
                "--=CANNOT_TELL=",
                "-=CANNOT_TELL=",
                "unbekannt=CANNOT_TELL=",
                "misc=CANNOT_TELL=",
                "no such edge=NO_SUCH_EDGE=",
                "false positive=NO_SUCH_EDGE=",
                "cleaves=NEW=cleaves",
                "efferent=NEW=efferent",
                "layer B=NEW=layer B",
                "weakly binds=NEW=weakly binds",
                "unbinds=NEW=unbinds"
            })
    void onlyARealNameIsNewHoweverOftenItIsGiven(String text, Answer.Kind kind, String name) {
        Answer answer = of(KNOWN, Study.EMPTY, text, text).read(text);

        assertThat(List.of(answer.kind, answer.name)).containsExactly(kind, Objects.toString(name, ""));
    }

    @Test
    void aNameCountsFromItsSecondEdgeUnderItsCommonestSpelling() {
        Vocabulary words = of(KNOWN, Study.EMPTY, "Cleaves", "cleaves", "cleaves", "claeves", "page 3");

        assertThat(words.newNames()).isEqualTo(Map.of("cleaves", 4));
        assertThat(words.read("page 3").kind).isEqualTo(Answer.Kind.LONE_NAME);
        assertThat(words.notes()).hasSize(2).anyMatch(note -> note.contains("only once") && note.contains("page 3"));
    }

    @Test
    void aNameThatWasTakenCountsAtOnceAndStaysNewInTheTypeColumn() {
        assertThat(of(KNOWN, Study.EMPTY.with(new NewNames(List.of("binds"), Map.of())), "binds")
                        .read("binds")
                        .kind)
                .isEqualTo(Answer.Kind.NEW);
    }

    @Test
    void aKnownTypeGoesBeforeAnyWordForNotKnowingAndSignsAreTypesAmongSigns() {
        Vocabulary words = of(List.of("Unknown", "+"), Study.EMPTY, "unknown", "-", "-");

        assertThat(words.read("unknown").kind).isEqualTo(Answer.Kind.KNOWN);
        assertThat(words.read("-").kind).isEqualTo(Answer.Kind.NEW);
    }
}
