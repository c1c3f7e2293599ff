package org.nabla.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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
                net,
                "--study",
                file("study.json"),
                "--seed",
                "7",
                "--inside=visits",
                "--source-column",
                "a",
                "--target-column",
                "b");
        Collections.reverse(rows);
        write("net.csv", "a;b;type;truth\n" + String.join("\n", rows.subList(3, rows.size())));

        succeed(
                "detect",
                net,
                "--study",
                file("study.json"),
                "--checks",
                sheet,
                "--new-type=grazes",
                "--new-type=pollinates",
                "--json",
                "--out",
                file("p.gephi"),
                "--out",
                file("t.csv"),
                "--report",
                file("r.html"));
        JsonElement bounds = firstCard().get("new_share");
        assertThat(json().get("verdict").getAsString()).startsWith("Look-ups confirm");
        assertThat(json().get("changes").getAsString()).contains("the network").doesNotContain("seed");
        assertThat(columns(file("t.csv"), "found in", "checked_draw")).contains("<book> subtype 1, draw 1");
        assertThat(Files.readString(folder.resolve("r.html"))).contains("Seed 7", "SHA-256", "&#60;book&#62;");

        succeed("detect", file("p.gephi"), "--study", file("second.json"), "--seed", "3");
        succeed("detect", file("t.csv"), "--study", file("second.json"), "--json");
        assertThat(firstCard().get("new_share")).isEqualTo(bounds);

        succeed("detect", net, "--study", file("study.json"), "--end-card", "Subtype 1", "--forget", "seed", "--json");
        assertThat(json().get("methods").getAsString()).contains("given up");
        assertThat(Files.readString(folder.resolve("study.json"))).contains("\"seed\":1", "\"ended\": true", "<book>");
    }

    private String meadow() throws IOException {
        return Files.copy(Path.of(MEADOW), folder.resolve("meadow.graphml")).toString();
    }

    private String resource(String name) throws Exception {
        return Files.copy(Path.of(getClass().getResource("/" + name).toURI()), folder.resolve(name))
                .toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"sheet-1.2.csv", "sheet-1.3.csv"})
    void aSheetOfAnEarlierReleaseKeepsEveryAnswer(String name) throws Exception {
        String sheet = resource(name);
        succeed("detect", meadow(), "--checks", sheet, "--new-type", "grazes", "--out", file("t.csv"));
        assertThat(columns(file("t.csv"), "id", "checked_type")).containsAll(columns(sheet, "id", "checked_type"));
        assertThat(out).contains("grazes");
    }

    /** Nabla 1.3 read two slips of the pen in it as the names that they resemble. */
    @Test
    void aStudyOfFormat4KeepsItsAnswersAndItsBounds() throws Exception {
        String study = resource("study-format-4-slips.json");
        JsonObject stored =
                JsonParser.parseString(Files.readString(Path.of(study))).getAsJsonObject();
        JsonArray draws =
                stored.getAsJsonArray("cards").get(0).getAsJsonObject().getAsJsonArray("draws");
        String network = meadow();
        for (int run = 0; run < 2; run++) {
            succeed("detect", network, "--study", study, "--json");
            JsonArray now = JsonParser.parseString(Files.readString(Path.of(study)))
                    .getAsJsonObject()
                    .getAsJsonArray("cards")
                    .get(0)
                    .getAsJsonObject()
                    .getAsJsonArray("draws");
            now.forEach(draw -> draw.getAsJsonObject().remove("name"));
            assertThat(now).containsAll(draws);
            assertThat(firstCard().get("status").getAsString()).isEqualTo("confirmed");
            assertThat(json().getAsJsonArray("used_columns")).isEmpty();
        }
    }

    @Test
    void aSheetKeepsAStudyBesideTheNetworkWhichAsksWhatAnAnswerMeans() throws IOException {
        String network = meadow();
        succeed("detect", network, "--checks", answered(network), "--seed", "2");
        assertThat(err).contains("meadow.graphml.study.json", "--new-type", "\"grazes\"");
        succeed("detect", network, "--new-type", "grazes", "--new-type", "visits");
        assertThat(out).startsWith("Look-ups confirm 1 new type: \"grazes\"");
        assertThat(err).contains("\"visits\" is a known type");
    }

    @Test
    void renamesOfSeveralDaysAddUp() throws IOException {
        String net = write("net.csv", "source,target,type,checked_type\na,b,x,\nb,c,,p\nc,d,,q\n");
        succeed("detect", net, "--study", file("s.json"), "--rename", "p=x");
        succeed("detect", net, "--study", file("s.json"), "--rename", "q=?", "--json");
        assertThat(json().getAsJsonArray("unclear_answers")).isEmpty();
    }

    @Test
    void runsAtOnceLoseNoAnswer() throws Exception {
        String net = write("net.csv", "source,target,type\na,b,x\nb,c,\nc,d,\n");
        List<String> sheets = List.of(
                write("1.csv", "source,target,checked_type\nb,c,x\n"),
                write("2.csv", "source,target,checked_type\nc,d,x\n"));
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        List<Thread> runs = sheets.stream()
                .map(sheet -> new Thread(() -> Main.run(nowhere, nowhere, "detect", net, "--checks", sheet)))
                .collect(toList());
        runs.forEach(Thread::start);
        for (Thread run : runs) {
            run.join();
        }
        succeed("detect", net, "--out", file("t.csv"));
        assertThat(columns(file("t.csv"), "checked_type")).containsExactly("", "x", "x");
    }

    @Test
    void aProjectIsReplacedOnlyByAStudyThatHoldsItsAnswers() throws IOException {
        String net = write("net.csv", "source,target,type\na,b,x\nb,c,\n");
        String[] withStudy = {
            "detect",
            net,
            "--study",
            file("s.json"),
            "--checks",
            write("1.csv", "source,target,checked_type\nb,c,x\n"),
            "--out",
            file("p.gephi")
        };
        succeed(withStudy);
        succeed(withStudy);
        byte[] saved = Files.readAllBytes(folder.resolve("p.gephi"));
        assertThat(List.of(
                        run("detect", net, "--out", file("p.gephi")),
                        run("generate", "--out", file("p.gephi")),
                        run("detect", net, "--report", file("s.json"))))
                .containsOnly(1);
        assertThat(folder.resolve("p.gephi")).hasBinaryContent(saved);
    }

    @Test
    void aDamagedStudyAndASheetWithAnswersAreLeftAsTheyAre() throws IOException {
        assertThat(run("detect", MEADOW, "--study", write("study.json", "{\"nabla_study\": 4")))
                .isOne();
        assertThat(err).contains("study.json", "left as it is");
        assertThat(folder.resolve("study.json")).hasContent("{\"nabla_study\": 4");

        assertThat(run("detect", meadow(), "--no-novelty", "--to-check", write("sheet.csv", "id,checked_type\ne1,x")))
                .isOne();
        assertThat(folder.resolve("sheet.csv")).hasContent("id,checked_type\ne1,x");
    }

    @Test
    void aWorkbookHasADropDownAndReadsBack() throws IOException {
        succeed("detect", meadow(), "--no-novelty", "--card", "all", "--to-check", file("sheet.xlsx"));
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
}
