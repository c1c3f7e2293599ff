package org.nabla.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.nabla.core.Work;
import org.nabla.io.reading.NetworkSource;
import org.nabla.io.reading.table.Grid;

/** A study on the command line, from one day to the next. */
class StudyTest extends CommandTest {
    private static final String MEADOW =
            ROOT.resolve("sample-graphs/meadow.graphml").toString();

    private JsonObject firstCard() {
        return json().getAsJsonArray("subtypes").get(0).getAsJsonObject();
    }

    /** Writes a sheet, and returns a colleague's copy with the right answers and a source for each. */
    private String answered(String network, String... options) throws IOException {
        succeed(Stream.concat(Stream.of("detect", network, "--to-check", file("sheet.csv")), Stream.of(options))
                .toArray(String[]::new));
        return write(
                "mine.csv",
                "Source,Target,Checked type,found in\n"
                        + joined(file("sheet.csv"), ",", "source", "target", "truth").stream()
                                .map(row -> row + ",<book>\n")
                                .collect(joining()));
    }

    @Test
    void theProofOutlastsAnEditAndForgottenOptionsAndTravelsThroughAProject() throws IOException {
        succeed("detect", MEADOW, "--no-novelty", "--out", file("all.csv"));
        List<String> rows = joined(file("all.csv"), ";", "source", "target", "type", "truth");
        String net = write("net.csv", "a;b;type;truth\n" + String.join("\n", rows));
        String sheet = answered(
                net, "--study", file("study.json"), "--seed", "7", "--source-column", "a", "--target-column", "b");
        Collections.reverse(rows);
        write("net.csv", "a;b;type;truth\n" + String.join("\n", rows.subList(3, rows.size())));

        succeed(
                "detect",
                net,
                "--study",
                file("study.json"),
                "--checks",
                sheet,
                "--json",
                "--out",
                file("p.gephi"),
                "--out",
                file("t.csv"),
                "--report",
                file("r.html"));
        JsonElement bounds = firstCard().get("new_share");
        assertThat(firstCard().get("status").getAsString()).isEqualTo("confirmed");
        assertThat(json().get("changes").getAsString()).contains("the network").doesNotContain("seed");
        assertThat(columns(file("t.csv"), "found in", "checked_draw")).contains("<book> subtype 1, draw 1");
        assertThat(Files.readString(folder.resolve("r.html"))).contains("Seed 7", "SHA-256", "&#60;book&#62;");

        succeed("detect", file("p.gephi"), "--study", file("second.json"), "--seed", "3");
        succeed("detect", file("t.csv"), "--study", file("second.json"), "--json");
        assertThat(firstCard().get("new_share")).isEqualTo(bounds);

        succeed("detect", net, "--study", file("study.json"), "--end-card", "Subtype 1", "--forget", "seed", "--json");
        assertThat(json().get("verdict").getAsString()).doesNotContain("grazes");
        assertThat(Files.readString(folder.resolve("study.json"))).contains("\"seed\":1", "\"ended\": true", "<book>");
    }

    @Test
    void aSheetOfRelease12StillConfirmsItsCard() throws Exception {
        succeed(
                "detect",
                MEADOW,
                "--json",
                "--checks",
                Path.of(getClass().getResource("/sheet-1.2.csv").toURI()).toString());

        assertThat(json().get("verdict").getAsString()).contains("confirm a new type", "grazes");
    }

    @Test
    void withoutAStudyAWarningSaysWhenAnswersNoLongerCount() throws IOException {
        succeed("detect", MEADOW, "--json", "--checks", answered(MEADOW), "--seed", "2");

        assertThat(json().get("warnings").toString()).contains("--study");
    }

    @Test
    void aDamagedStudyAndASheetWithAnswersAreLeftAsTheyAre() throws IOException {
        assertThat(run("detect", MEADOW, "--study", write("study.json", "{\"nabla_study\": 4")))
                .isOne();
        assertThat(err).contains("study.json", "left as it is");
        assertThat(folder.resolve("study.json")).hasContent("{\"nabla_study\": 4");

        assertThat(run("detect", MEADOW, "--no-novelty", "--to-check", write("sheet.csv", "id,checked_type\ne1,x")))
                .isOne();
        assertThat(folder.resolve("sheet.csv")).hasContent("id,checked_type\ne1,x");
    }

    @Test
    void aWorkbookHasADropDownAndReadsBack() throws IOException {
        succeed("detect", MEADOW, "--no-novelty", "--card", "all", "--to-check", file("sheet.xlsx"));
        Grid grid = new NetworkSource(folder.resolve("sheet.xlsx"), null)
                .sheets(Work.unobserved())
                .get("Look-ups");

        assertThat(grid.size()).isEqualTo(41);
        assertThat(grid.row(0)).contains("checked_type", "source.group", "target.group");
        try (ZipFile book = new ZipFile(file("sheet.xlsx"))) {
            assertThat(new String(
                            book.getInputStream(book.getEntry("xl/worksheets/sheet1.xml"))
                                    .readAllBytes(),
                            UTF_8))
                    .contains("state=\"frozen\"", "sqref=\"G2:G41\"");
        }
    }

    @Test
    void aCardOfTheProposalsNeedsAStudy() {
        assertThat(run("detect", MEADOW, "--card", "proposed_type=visits")).isOne();
        assertThat(err).contains("--study");
    }
}
