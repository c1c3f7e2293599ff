package org.nabla.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.security.MessageDigest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Holds the table, the JSON and the report to digests of those of 1.1.0, but for timings and pictures. */
class PinnedOutputsTest extends CommandTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/pinned-outputs.csv")
    void outputsAreThoseOfTheRelease(String sampleOrStage, String columns, String digest) throws Exception {
        String input =
                ROOT.resolve("sample-graphs/" + sampleOrStage + ".graphml").toString();
        if (Character.isDigit(sampleOrStage.charAt(0))) {
            input = file("model.graphml");
            succeed(
                    "generate",
                    "--nodes",
                    "80",
                    "--edges",
                    "900",
                    "--nu",
                    sampleOrStage,
                    "--labelled",
                    "0.5",
                    "--out",
                    input);
        }
        succeed("detect", input, "--use", columns, "--json", "--out", file("out.csv"), "--report", file("out.html"));
        String all = out.replace('\n', ' ').replaceFirst("\"seconds\".*", "")
                + Files.readString(folder.resolve("out.csv"))
                + Files.readString(folder.resolve("out.html")).replaceAll("base64,[^\"]*", "");
        assertThat(MessageDigest.getInstance("SHA-256").digest(all.getBytes(UTF_8)))
                .asHexString()
                .isEqualToIgnoringCase(digest);
    }
}
