package org.nabla.analysis.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nabla.analysis.Networks.WORK;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nabla.analysis.Networks;
import org.nabla.analysis.stored.StudyReader;
import org.nabla.analysis.summary.AnswerNotes;
import org.nabla.core.UnusableInputException;
import org.nabla.core.study.Answer;
import org.nabla.core.study.Claim;
import org.nabla.core.study.Entry;
import org.nabla.core.study.Study;
import org.nabla.plugin.settings.DetectionSettings;

class OpenStudyTest {
    private static final String NET = "source,target,type,ref a,b,x,1 a,b,y,2 b,c,,3 b,c,,4 c,a,x,5";

    @TempDir
    Path folder;

    private OpenStudy open(String lines, Study study) {
        return Networks.plain(folder, lines).open(study, List.of());
    }

    private OpenStudy answered() {
        return open(NET, Study.EMPTY).deciding(Map.of(1, "p", 3, "q"), Entry.WINDOW, Map.of());
    }

    private SheetIntake read(OpenStudy study, String lines) {
        return new SheetIntake(study, List.of(Sheet.read(Networks.table(folder, "sheet.csv", lines), WORK)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "c,a,x,5 b,c,,4 b,c,,3 a,b,y,2 a,b,x,1;{1=q, 3=p}",
                "d,a,x,0 b,c,,9 a,b,x,1 a,b,y,2 b,c,,3 b,c,,4;{3=p, 5=q}",
                "a,b,x,1 b,c,,3 c,a,x,5;{}",
                "b,c,q,4 a,b,p,2 a,b,x,1 b,c,,3;{0=q, 1=p}"
            })
    void sortingAppendingDeletingAndCopyingMoveNoAnswer(String edited, String answers) {
        assertThat(open("source,target,type,ref " + edited, answered().study())
                        .checked()
                        .all())
                .hasToString(answers);
    }

    @Test
    void namesFindRenumberedNodesAndAnIdFindsARenamedOne() {
        String titles = "id,source,target,type,nabla,source_label,target_label ";
        Study study = open(titles + "k7,0,1,x,0,Ann,Bo k8,1,2,x,0,Bo,Cy", Study.EMPTY)
                .deciding(Map.of(0, "p", 1, "q"), Entry.WINDOW, Map.of())
                .study();

        assertThat(open(titles + "m,0,1,x,0,Bo,Cy n,2,0,x,0,Ann,Bo", study)
                        .checked()
                        .all())
                .hasToString("{0=q, 1=p}");
        assertThat(open(titles + "k8,1,9,x,0,Bo,Cyril k7,0,1,x,0,Ann,Bo", study)
                        .checked()
                        .all())
                .hasToString("{0=q, 1=p}");
    }

    @Test
    void aSheetNeedsOnlyTheEndsUnderAnyTitlesAndKeepsItsFurtherColumns() {
        SheetIntake intake = read(open(NET, Study.EMPTY), "From,To,Checked~Type,Who C,A,p,Mo a,b,p,Mo c,z,p,Mo");

        assertThat(intake.study().checked().all()).hasToString("{4=p}");
        assertThat(intake.study().notes(intake.study().studyEdge(4))).isEqualTo(Map.of("Who", "Mo"));
        assertThat(intake.notes())
                .hasSize(2)
                .anyMatch(note -> note.contains("several edges") && note.contains("Line 3"))
                .anyMatch(note -> note.contains("no such edge") && note.contains("Line 4"));
    }

    @Test
    void aRowTellsParallelEdgesApartByTheirCellsAndOutlivesItsEdge() {
        Study asked =
                open(NET, Study.EMPTY).asking(Map.of(3, "", 4, ""), "sheet").study();
        OpenStudy study = read(
                        open("source,target,type,ref b,c,,4 b,c,,3 a,b,x,1", asked),
                        "source,target,ref,checked_type b,c,4,p c,a,5,p")
                .study();

        assertThat(study.checked().all()).hasToString("{0=p}");
        assertThat(study.words(Answer.Kind.UNCLEAR)).isEqualTo(Map.of("p", 2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "source,target,type,checked_type a,b,Y,p;{1=p}",
                "source,target,type,checked_type a,b,z,p;{}",
                "id,source,target,checked_type 3,b,c,p;{3=p}",
                "id,source,target,type,checked_type 1,a,b,x,p;{0=p}",
                "id,checked_type 4,p 9,p;{4=p}",
                "source,target,checked_type b,a,p a,c,p;{}"
            })
    void aRowFindsItsEdgeByItsEndsThenItsTypeThenItsId(String sheet, String answers) {
        assertThat(read(open(NET, Study.EMPTY), sheet).study().checked().all()).hasToString(answers);
    }

    @Test
    void twinRowsAnswerTwinEdges() {
        SheetIntake intake =
                read(open("source,target,type a,b,x b,c, b,c,", Study.EMPTY), "source,target,checked_type b,c,p b,c,q");

        assertThat(intake.study().checked().all()).hasToString("{1=p, 2=q}");
    }

    @Test
    void aRowFindsItsEventByItsCodeWhateverBecameOfItsTimeAndItsEnds() {
        String net = "source,target,type,date SEPT2,b,x,2020-01-02 SEPT2,b,x,2020-02-01 SEPT2,b,x,2020-03-04";
        OpenStudy asked = open(net, Study.EMPTY).asking(Map.of(0, "", 1, ""), "sheet");
        String rows = "source,target,date,asking,checked_type SEPT2,b,2020-02-01," + QuestionCode.next(asked, 0)
                + ",p 2-Sep,b,43862," + QuestionCode.next(asked, 1) + ",q";
        assertThat(read(asked, rows).study().checked().all()).hasToString("{0=p, 1=q}");
    }

    @Test
    void aDisputeIsSettledByTheLaterAskingAndByNoCopy() {
        OpenStudy asked = open(NET, Study.EMPTY).asking(Map.of(4, ""), "sheet");
        String row = "source,target,asking,checked_type c,a,";
        String first = row + QuestionCode.next(asked, 4);
        OpenStudy disputed = read(
                        read(read(asked, first + ",x").study(), first + ",y").study(), first + ",y")
                .study();
        OpenStudy settled =
                read(disputed, row + QuestionCode.next(disputed, 4) + ",x").study();
        assertThat(read(disputed, "source,target,checked_type c,a,y").study().answer(asked.studyEdge(4)).kind)
                .isEqualTo(Answer.Kind.DISPUTED);
        assertThat(read(settled, first + ",y").study().checked().all()).hasToString("{4=x}");
    }

    @Test
    void anUnclearAnswerWaitsAndCountsOnceItIsDeclared() {
        assertThat(AnswerNotes.unsettled(answered()))
                .singleElement()
                .asString()
                .contains("\"p\" (1 answer)", "kept as typed");
        assertThat(answered().declaring(List.of("P", "x")).words(Answer.Kind.NEW))
                .isEqualTo(Map.of("P", 1));
    }

    @Test
    void aSheetWithNothingReadableSaysSo() {
        assertThat(read(open(NET, Study.EMPTY), "source,target,checked_type,why c,a,,p")
                        .notes())
                .singleElement()
                .asString()
                .contains("no answer");
    }

    @Test
    void anotherNetworkIsRefusedButASmallerPartOfThisOneIsNot() {
        StoredStudy.Input last = new StoredStudy.Input(List.of(), Map.of(), 5, 0, 0);
        assertThatThrownBy(() -> StudyMerge.checkedAgainst(
                        open(
                                NET.replace(",b,", ",z,").replace(" b,", " z,"),
                                answered().study()),
                        last))
                .hasMessageContaining("another network");
        assertThat(StudyMerge.checkedAgainst(
                                open(
                                        "source,target,type,ref a,b,y,2",
                                        answered().study()),
                                last)
                        .checked()
                        .all())
                .hasSize(1);
    }

    @Test
    void onlyAColumnThatMirrorsTheStudyTakesAnAnswerBack() {
        OpenStudy study = open(
                "source,target,type,ref,checked_type a,b,x,1,r a,b,y,2,p b,c,,3, b,c,,4,",
                answered().study());

        assertThat(study.withColumn(false).checked().all()).hasToString("{0=r, 1=p, 3=q}");
        assertThat(study.withColumn(true).checked().all()).hasToString("{0=r, 1=p}");
    }

    @Test
    void aColleaguesCopyOfAnotherOrderIsJoined() {
        Study theirs = open("source,target,type,ref z,z,x,0 c,a,x,5 a,b,y,2", Study.EMPTY)
                .deciding(Map.of(0, "r", 1, "r"), "theirs", Map.of())
                .study();
        OpenStudy joined = StudyMerge.of(StudyMerge.of(answered(), theirs), theirs);

        assertThat(joined.checked().all()).hasToString("{1=p, 3=q, 4=r}");
        assertThat(joined.study().log.entries()).hasSize(4);
    }

    private String json(OpenStudy study) {
        return StudyWriter.json(
                study,
                new DetectionSettings().seed(7),
                new StoredStudy.Input(List.of("net.csv"), Map.of("--sheet", "2"), 5, -3, 0));
    }

    private String json() {
        return json(answered().freezing("OWN", new Claim("a \"rule\"", "x", "p", List.of("x")), new int[] {3, 0, 1}));
    }

    @Test
    void theFileReadsBackAsItWasWritten() {
        StoredStudy read = StudyReader.read(json());

        assertThat(json(open(NET, read.study))).isEqualTo(json());
        assertThat(List.of(read.settings().seed(), read.input.fingerprint, read.input.options))
                .containsExactly(7L, -3L, Map.of("--sheet", "2"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "(?s)\"log\".*;;JSON is broken",
                "\"order\": \\[\\d;\"order\": [99;edges",
                "\"size\": 3;\"size\": 4;order",
                "\"prior\": 0.5;\"prior\": 9;prior",
                "\"nabla_study\": 5;\"nabla_study\": 6;later version",
                "\"order\": \\[(\\d),(\\d);\"order\": [$2,$1;its seed gives",
                "\"date\";\"day\";date",
                "(?s).+;[];JSON is broken",
                "(?s).+;;JSON is broken"
            })
    void aDamagedFileIsRefusedWithItsCause(String part, String damage, String cause) {
        assertThatThrownBy(() -> StudyReader.read(json().replaceFirst(part, Objects.toString(damage, ""))))
                .isInstanceOf(UnusableInputException.class)
                .hasMessageContaining(cause);
    }
}
