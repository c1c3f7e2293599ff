package org.nabla.analysis.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nabla.analysis.Networks.WORK;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nabla.analysis.Networks;
import org.nabla.analysis.export.LookUpSheet;
import org.nabla.analysis.result.CardRule;
import org.nabla.analysis.result.Result;
import org.nabla.core.study.Entry;

class OverwriteGuardTest {
    @TempDir
    Path folder;

    private Result asked;
    private String blank;

    @BeforeEach
    void writeASheet() throws IOException {
        Result result = new CardRule(
                        "all", Networks.unanswered(Networks.plain(folder, "source,target,type,ref a,b,x,1 b,c,,2")))
                .addCard(WORK);
        LookUpSheet sheet = new LookUpSheet(result, folder.resolve("sheet.csv"), WORK);
        sheet.write();
        asked = sheet.asked();
        blank = Files.readString(folder.resolve("sheet.csv"));
    }

    private void replace(String content, OpenStudy study) throws IOException {
        new OverwriteGuard(Files.writeString(folder.resolve("sheet.csv"), content), study).check(WORK);
    }

    @Test
    void aBlankSheetAndAnyOtherFileMayBeReplaced() throws IOException {
        replace(blank, asked.study());
        replace("source,target\na,b\n", null);
        assertThat(blank).contains("b,c,b,c,,,To test");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '|',
            value = {
                "an answer|,,,To|,,p,To",
                "an answer one column to the left|,,,To|,p,,To",
                "and one to the right|To test[^.]*\\.|p",
                "a note|(?s)\\n(.*)\\n|,who\\n$1,Mo\\n"
            })
    void aSheetIsKeptUntilTheStudyHasReadIt(String edit, String old, String typed) throws IOException {
        String edited = blank.replaceFirst(old, typed.replace("\\n", "\n"));
        assertThatThrownBy(() -> replace(edited, asked.study())).hasMessageContaining("this study lacks");
        replace(edited, new SheetIntake(asked.study(), List.of(Sheet.read(folder.resolve("sheet.csv"), WORK))).study());
    }

    @Test
    void aSheetWithEditedTitlesOrARemarkIsKept() {
        assertThatThrownBy(() -> replace(blank.replace("checked_type", "result"), asked.study()))
                .hasMessageContaining("cannot read");
        assertThatThrownBy(() -> replace(blank + "ask Mo about these\n", asked.study()))
                .hasMessageContaining("not replaced");
    }

    @Test
    void aStudyIsNeverReplaced() {
        String json =
                StudyWriter.json(asked.study(), asked.settings(), asked.fit().input(asked.study(), Map.of()));
        assertThatThrownBy(() -> replace(json, asked.study())).hasMessageContaining("is a study");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,source,target,type,nabla,d_top,checked_type\n1,b,c,,0,false,p\n",
                "<graphml><key id='k' attr.name='checked_type'/><graph><edge source='b' target='c'><data"
                        + " key='k'>p</data></edge></graph></graphml>",
                "<gexf><attribute id='k' title='checked_type'/><edge source='b' target='c'><attvalue"
                        + " for='k' value='p'/></edge></gexf>"
            })
    void anExportIsKeptWhileOnlyItHasAnAnswer(String export) throws IOException {
        assertThatThrownBy(() -> replace(export, asked.study())).hasMessageContaining("this study lacks");
        replace(export, asked.study().deciding(Map.of(1, "p"), Entry.WINDOW, Map.of()));
    }

    @Test
    void ourTableIsKeptOnceItHasGainedAColumn() throws IOException {
        replace("id,source,target,type,nabla,d_top,checked_type,ref\n0,a,b,x,0,false,,1\n", asked.study());
        assertThatThrownBy(() -> replace(
                        "id,source,target,type,nabla,d_top,checked_type,my notes\n0,a,b,x,0,false,,odd\n",
                        asked.study()))
                .hasMessageContaining("notes");
    }
}
