package org.nabla.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DetectCommandTest extends CommandTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "appendix-b",
                "many-seeds",
                "mixed-parallel-loops",
                "one-seed",
                "three-seeds",
                "three-types",
                "undirected"
            })
    void scoresAndBothDTopSetsEqualTheReference(String name) throws IOException {
        String golden =
                ROOT.resolve("modules/cli/src/test/resources/golden/" + name).toString();
        succeed("detect", golden + ".graphml", "--no-novelty", "--out", file("out.csv"));
        assertThat(columns(file("out.csv"), "id", "nabla", "d_top"))
                .isEqualTo(columns(golden + ".expected.csv", "id", "nabla", "d_top"));
        succeed("detect", golden + ".graphml", "--no-novelty", "--include-known", "--out", file("out.csv"));
        assertThat(columns(file("out.csv"), "d_top"))
                .isEqualTo(columns(golden + ".expected.csv", "d_top_including_known"));
    }

    @Test
    void aRealNetworkGivesScoresAReportAndAPicture() throws IOException {
        try (InputStream content = getClass()
                .getResourceAsStream("/org/apache/tinkerpop/gremlin/structure/io/graphml/grateful-dead.xml")) {
            Files.copy(content, folder.resolve("dead.xml"));
        }
        succeed(
                "detect",
                file("dead.xml"),
                "--known",
                "followedBy",
                "--json",
                "--out",
                file("out.csv"),
                "--out",
                file("out.png"),
                "--report",
                file("report.html"));
        assertThat(json().keySet()).contains("nodes", "edges", "seeds", "d_top");
        assertThat(json().getAsJsonObject("seconds").keySet()).contains("read", "nabla", "novelty", "write");
        assertThat(json().get("stand_out").getAsInt()).isGreaterThan(900);
        assertThat(Files.readAllLines(folder.resolve("out.csv")))
                .hasSize(8050)
                .first()
                .asString()
                .startsWith("id,source,target,type,nabla,d_top,novelty,novelty_q,new_type,source_label,target_label");
        assertThat(folder.resolve("report.html")).content().contains("Worth a look", "data:image/png");
        assertThat(ImageIO.read(folder.resolve("out.png").toFile()).getWidth()).isGreaterThan(1000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1|--known drinks|Its values are \"eats\"",
                "1|--type-column colour|\"relation\", \"truth\"",
                "1|--at 3|changes over time",
                "1|--out no/such/out.csv|folder does not exist",
                "2|--out out.doc|End it in one of",
                "2|--sed 3|--seed",
                "1|--use colour|no column",
                "1|--sheet Edges|is no table",
                "2|--directed --undirected|together",
                "2|--labelling somehow|by-node"
            })
    void aFailureHasItsStatusAndNamesItsCause(int status, String options, String cause) {
        assertThat(run(Stream.concat(Stream.of("detect", TIDE_POOL), Arrays.stream(options.split(" ")))
                        .toArray(String[]::new)))
                .isEqualTo(status);
        assertThat(err).contains(cause).doesNotContain("Exception");
        assertThat(out).isEmpty();
    }

    @Test
    void evaluateHidesEachKnownTypeInTurn() {
        succeed("evaluate", TIDE_POOL, "--type-column", "truth", "--json");
        JsonObject hidden = json().getAsJsonObject("hidden");
        assertThat(hidden.keySet()).containsExactly("eats", "competes");
        assertThat(hidden.getAsJsonObject("competes")
                        .getAsJsonObject("novelty")
                        .get("auc")
                        .getAsDouble())
                .isGreaterThan(0.9);
        assertThat(run("evaluate", TIDE_POOL)).isOne();
        assertThat(err).contains("two or more known types");
    }

    @Test
    void edgesCanBeAskedAboutByTheirEnds() throws IOException {
        String net = write("net.csv", "source,target,type\na,b,\nc,d,k\na,x,\nx,d,\nc,y,\ny,b,\n");
        succeed("explain", net, "--between", "a", "b", "--out", file("why.svg"));
        assertThat(out).contains("nabla = 1", "a -> x -> d", "c -> y -> b");
        succeed("delta", net, "--type", "k", "--edge", "0", "--json");
        assertThat(json().get("delta").getAsInt()).isZero();
    }

    @Test
    void theTableIsTheSameWithAndWithoutGephisGraph() throws IOException {
        String town = ROOT.resolve("sample-graphs/harbour-town.graphml").toString();
        succeed("detect", town, "--use", "all", "--json", "--out", file("direct.csv"));
        JsonObject direct = json();
        succeed("detect", town, "--use", "all", "--json", "--out", file("graph.csv"), "--out", file("out.graphml"));
        assertThat(folder.resolve("direct.csv")).hasSameBinaryContentAs(folder.resolve("graph.csv"));
        assertThat(direct.getAsJsonArray("new_types")).hasSize(2).isEqualTo(json().get("new_types"));
        assertThat(direct.getAsJsonArray("new_types"))
                .allSatisfy(card -> assertThat(
                                card.getAsJsonObject().get("false_share").getAsDouble())
                        .isStrictlyBetween(0.0, 0.2));
        assertThat(direct.get("used_columns")).hasToString("[\"trade\",\"street\",\"age\"]");
        assertThat(direct.get("labels_uneven").getAsBoolean()).isFalse();
        assertThat(folder.resolve("out.graphml"))
                .content(UTF_8)
                .contains("new_type", "proposed_type_p")
                .doesNotContain("blind_spot");
    }

    @Test
    void columnsCanBeNamedByNumberAndTheSummarySaysWhatWasTaken() throws IOException {
        succeed(
                "detect",
                write("net.txt", "7 1 2\n8 2 3\n7 3 1\n"),
                "--no-header",
                "--source-column",
                "2",
                "--target-column",
                "3",
                "--type-column",
                "1",
                "--undirected",
                "--json",
                "--out",
                file("out.csv"));
        assertThat(columns(file("out.csv"), "source", "target", "type")).containsExactly("1 2 7", "2 3 8", "3 1 7");
        assertThat(Stream.of("direction", "source_column", "type_column")
                        .map(field -> json().get(field).getAsString()))
                .containsExactly("undirected", "column 2", "column 1");
    }

    @Test
    void anAnswerIsItsEdgesProposedType() throws IOException {
        succeed(
                "detect",
                write("net.csv", "source,target,type,checked_type\na,b,x,z\nb,c,,y\nc,d,,?\n"),
                "--new-type=z",
                "--new-type=y",
                "--out",
                file("out.csv"));
        assertThat(columns(file("out.csv"), "proposed_type", "proposed_by"))
                .containsExactly("z check", "y check", "x model");
    }

    @Test
    void theSummaryFitsAScreenAndNoArgumentGivesHelp() {
        succeed("detect", TIDE_POOL);
        assertThat(out.lines()).hasSizeLessThan(35).anyMatch(line -> line.startsWith("Blind spot 1"));
        succeed();
        assertThat(out).contains("Examples:");
    }

    @Test
    void explainLeadsWithTheScoreToGoBy() {
        succeed("explain", TIDE_POOL, "--between", "mussel", "barnacle");
        assertThat(out)
                .startsWith("mussel -> barnacle does not stand out")
                .containsSubsequence("reciprocal", "Blind spot 1", "most like it", "nabla = ");
    }
}
