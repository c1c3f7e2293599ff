package org.nabla.analysis.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nabla.core.study.Answer;
import org.nabla.core.study.NewNames;
import org.nabla.plugin.settings.DetectionSettings;

class VocabularyTest {
    private static final List<String> KNOWN = List.of("binds", "employer", "up-regulates", "+");

    private static Vocabulary declaring(String... names) {
        return new Vocabulary(
                KNOWN,
                new DetectionSettings()
                        .unlabelledTypes(List.of("misc"))
                        .renames(Map.of("sticks", "binds", "lost", "?")),
                new NewNames(List.of(names), Map.of("claeves", "cleaves")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            value = {
                "BINDS=KNOWN=binds",
                "Up regulates=KNOWN=up-regulates",
                "Sticks=KNOWN=binds",
                "binds; +=KNOWN=",
                "[binds, employer]=KNOWN=",
                "?=CANNOT_TELL=",
                "Cannot tell=CANNOT_TELL=",
                "misc=CANNOT_TELL=",
                "lost=CANNOT_TELL=",
                "No such edge=NO_SUCH_EDGE=",
                "Cleaves=NEW=cleaves",
                "claeves=NEW=cleaves",
                "ask for advice=NEW=ask for advice",
                "employee=UNCLEAR=employee",
                "not new=UNCLEAR=not new",
                "binds?=UNCLEAR=binds?",
                "binds; cleaves=UNCLEAR=binds; cleaves",
                "-=UNCLEAR=-",
                "not found=UNCLEAR=not found"
            })
    void nothingIsGuessed(String text, Answer.Kind kind, String name) {
        Answer answer = declaring("cleaves", "ask for advice").read(text);
        assertThat(List.of(answer.kind, answer.name)).containsExactly(kind, Objects.toString(name, ""));
    }

    @Test
    void aNearSpellingIsOnlySuggested() {
        assertThat(declaring().nearSpelling("employee")).contains("employer");
        assertThat(declaring("employee").read("employee").kind).isEqualTo(Answer.Kind.NEW);
    }

    @Test
    void aDeclaredNameStaysNewInTheTypeColumn() {
        assertThat(declaring("binds").read("binds").kind).isEqualTo(Answer.Kind.NEW);
        assertThat(declaring("binds").known()).doesNotContain("binds");
    }
}
