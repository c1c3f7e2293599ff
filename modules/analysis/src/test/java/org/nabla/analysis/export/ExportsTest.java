package org.nabla.analysis.export;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.nabla.analysis.Networks.WORK;
import static org.nabla.analysis.Networks.sample;
import static org.nabla.analysis.Networks.unanswered;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nabla.analysis.Networks;
import org.nabla.analysis.result.Result;
import org.nabla.analysis.study.Sheet;
import org.nabla.analysis.study.SheetIntake;
import org.nabla.core.answers.Questions;
import org.nabla.core.study.Entry;
import org.nabla.io.reading.NetworkSource;
import org.nabla.io.reading.table.Grid;

class ExportsTest {
    @TempDir
    Path folder;

    private Result plain(String lines) {
        return unanswered(Networks.plain(folder, lines));
    }

    private List<String> table(Result result, boolean forExcel) throws IOException {
        ScoresCsv.of(result).write(folder.resolve("scores.csv"), forExcel, WORK);
        return Files.readAllLines(folder.resolve("scores.csv"));
    }

    @Test
    void theTableHasTheReleasedColumnsFirstAndTheUsersTextAsText() throws IOException {
        Result result = plain("source,target,type,ref a,b,x,\"1,2\" b,=c,,=2+2");

        assertThat(table(result, false))
                .containsExactly(
                        "id,source,target,type,nabla,d_top,source_label,target_label,checked_type,ref",
                        "0,a,b,x,0,false,a,b,,\"1,2\"",
                        "1,b,'=c,,0,false,b,'=c,,'=2+2");
        assertThat(table(result, true).get(0)).startsWith("\uFEFFid,");
    }

    @Test
    void anAnswerBringsItsNotes() throws IOException {
        Result result = plain("source,target,type a,b,x b,c,");
        Result answered = result.with(result.study().deciding(Map.of(1, "p"), Entry.WINDOW, Map.of("Who", "Mo")), WORK);

        assertThat(table(answered, false))
                .satisfiesExactly(
                        titles -> assertThat(titles).endsWith(",checked_type,Who,checked_draw"),
                        first -> assertThat(first).endsWith("a,b,,,"),
                        second -> assertThat(second).contains("b,c,p,Mo,"));
    }

    @Test
    void rowsKeepTheirOrderAcrossBlocks() throws IOException {
        Result path = plain("source,target,type "
                + IntStream.range(0, 1025)
                        .mapToObj(edge -> "n" + edge + ",n" + (edge + 1) + ",x")
                        .collect(joining(" ")));

        assertThat(table(path, false).stream().skip(1).mapToInt(row -> Integer.parseInt(row.split(",")[0])))
                .containsExactlyElementsOf(IntStream.range(0, 1025).boxed()::iterator);
    }

    @Test
    void anUndirectedEdgeSaysSo() throws IOException {
        assertThat(table(plain("source,target,type,directed a,b,x,false b,c,x,true"), false))
                .extracting(row -> row.replaceFirst(".*,", ""))
                .containsExactly("directed", "false", "true");
    }

    @Test
    void aSheetAsksFortyEdgesWithWhatIsKnownOfThem() throws IOException {
        Path file = folder.resolve("sheet.csv");
        new LookUpSheet(sample("meadow"), file, WORK).write();
        List<String> rows = Files.readAllLines(file);

        assertThat(rows).hasSize(1 + Questions.SHEET).doesNotHaveDuplicates();
        assertThat(rows.get(0))
                .isEqualTo("\uFEFFid,source,target,source_label,target_label,type,checked_type,why,asking,truth,"
                        + "checked_draw,source.group,target.group");
        assertThat(rows.get(1))
                .contains(
                        ",visits,,\"To meet new types: a random edge of subtype 1",
                        ",ask1-",
                        "\"subtype 1, draw 1\",caterpillar");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sheet.csv", "sheet.XLSX"})
    void aSheetReadsBackAsTheQuestionsThatTheStudyKnows(String name) {
        Result meadow = sample("meadow");
        LookUpSheet sheet = new LookUpSheet(meadow, folder.resolve(name), WORK);
        sheet.write();
        SheetIntake intake = new SheetIntake(sheet.asked().study(), List.of(Sheet.read(folder.resolve(name), WORK)));

        assertThat(intake.notes()).singleElement().asString().contains("no answer");
        assertThat(intake.study().checked().all()).isEmpty();
        assertThat(intake.study().study().log.edges()).hasSize(Questions.SHEET);
        assertThat(sheet.asked().evidence(sheet.asked().leads().all().get(0))).isPresent();
        assertThat(meadow.evidence(meadow.leads().all().get(0))).isEmpty();
    }

    @Test
    void aUsersOwnColumnsWithOurTitlesStayInTheTable() throws IOException {
        assertThat(table(plain("source,target,type,novelty,new_type a,b,x,first,7 b,c,x,second,8"), false)
                        .get(1))
                .endsWith(",first,7");
    }

    @Test
    void theWorkbookHoldsTheSameTableWithNamesAsText() throws IOException {
        Result result = plain("source,target,type SEPT2,=c,x =c,007,");
        ScoresCsv.of(result).write(folder.resolve("scores.xlsx"), false, WORK);
        Grid grid = new NetworkSource(folder.resolve("scores.xlsx"), null)
                .sheets(WORK)
                .values()
                .iterator()
                .next();
        assertThat(String.join(",", grid.row(0))).isEqualTo(table(result, false).get(0));
        assertThat(grid.row(2)).containsExactly("1", "=c", "007", "", "0", "false", "=c", "007");
    }
}
