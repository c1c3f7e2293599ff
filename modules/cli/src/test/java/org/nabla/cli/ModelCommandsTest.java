package org.nabla.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelCommandsTest extends CommandTest {
    @ParameterizedTest
    @ValueSource(strings = {"gexf", "gephi"})
    void eachFrameOfASavedHistoryEqualsTheStaticState(String extension) throws IOException {
        succeed("generate", "--frames", "5", "--out", file("history." + extension));
        for (int frame = 0; frame < 5; frame++) {
            succeed("generate", "--nu", String.valueOf(1 - frame / 4.0), "--out", file("state.graphml"));
            succeed("detect", file("state.graphml"), "--no-novelty", "--out", file("state.csv"));
            succeed(
                    "detect",
                    file("history." + extension),
                    "--at",
                    String.valueOf(frame),
                    "--no-novelty",
                    "--out",
                    file("frame.csv"));
            assertThat(columns(file("frame.csv"), "source", "target", "type", "nabla"))
                    .filteredOn(row -> !row.endsWith(" "))
                    .containsExactlyInAnyOrderElementsOf(
                            columns(file("state.csv"), "source", "target", "type", "nabla"));
        }
    }

    @ParameterizedTest
    @CsvSource({"stationary,0", "mid-evolution,0.3"})
    void theGeneratedSamplesAreWhatTheirPageSays(String name, String nu) {
        succeed("generate", "--nu", nu, "--out", file("sample.graphml"));
        assertThat(folder.resolve("sample.graphml"))
                .hasSameTextualContentAs(ROOT.resolve("sample-graphs/" + name + ".graphml"));
    }

    @Test
    void reproduceDrawsThreeFiguresWithPrecisionOneAtTheLimits() throws IOException {
        succeed("reproduce", "--runs", "6", "--out", file("figures"));
        assertThat(columns(file("figures/summary.csv"), "alpha", "n1"))
                .hasSize(35)
                .startsWith("0.1 1", "0.1 2", "0.1 3", "0.1 -3", "0.1 -2", "0.1 -1", "0.1 -0");
        assertThat(columns(file("figures/large-n1.csv"), "nu", "precision"))
                .filteredOn(row -> row.matches("[01]\\.0 .+"))
                .isNotEmpty()
                .allMatch(row -> row.endsWith(" 1.0000"));
        for (String figure : List.of("small-n1", "large-n1", "alpha")) {
            Stream.of(".png", ".svg", ".csv")
                    .forEach(kind -> assertThat(folder.resolve("figures/" + figure + kind))
                            .isNotEmptyFile());
        }
    }
}
