package org.nabla.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.gephi.graph.api.GraphModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nabla.cli.output.OutputFormat;
import org.nabla.core.Work;
import org.nabla.io.text.WholeFile;
import org.nabla.plugin.gephi.graph.Names;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.nabla.plugin.importer.NetworkImport;

class OutputsTest extends CommandTest {
    private static final String AWKWARD = "source,target,type,note\n=1+1,<b>&\u0001,@cmd,kept\n-5,日本,,7\n日本,-5,@cmd,\n";

    @ParameterizedTest
    @EnumSource(OutputFormat.class)
    void everyFormatHasTheSameBytesForAnyThreadCountAndLocale(OutputFormat format) throws IOException {
        Path output = folder.resolve("out." + format);
        succeed("detect", TIDE_POOL, "--out", output.toString());
        byte[] first = Files.readAllBytes(output);
        Locale usual = Locale.getDefault();
        System.setProperty("nabla.threads", "5");
        Locale.setDefault(Locale.GERMANY);
        try {
            succeed("detect", TIDE_POOL, "--out", output.toString());
        } finally {
            Locale.setDefault(usual);
            System.clearProperty("nabla.threads");
        }
        assertThat(output).isNotEmptyFile().hasBinaryContent(first);
    }

    @ParameterizedTest
    @ValueSource(strings = {"graphml", "gexf", "gephi"})
    void aGraphFileKeepsAttributesPositionsAndOrder(String extension) {
        succeed("detect", TIDE_POOL, "--no-novelty", "--out", file("out." + extension));
        assertThat(describe(file("out." + extension))).isEqualTo(describe(TIDE_POOL));
    }

    private static List<String> describe(String file) {
        GraphModel model = Workspaces.model(new NetworkImport(Path.of(file)).open(Work.unobserved()));
        return Arrays.stream(model.getGraph().getEdges().toArray())
                .map(edge -> Arrays.asList(
                                edge.getId(),
                                Names.of(edge),
                                edge.getAttribute("truth"),
                                edge.getSource().x(),
                                edge.getSource().y())
                        .toString())
                .collect(toList());
    }

    @Test
    void formulasBecomeTextAndNumbersStayNumbers() throws IOException {
        succeed("detect", write("net.csv", AWKWARD), "--out", file("out.csv"));
        assertThat(columns(file("out.csv"), "source", "type")).containsExactly("'=1+1 '@cmd", "-5 ", "日本 '@cmd");
    }

    @ParameterizedTest
    @ValueSource(strings = {"graphml", "svg"})
    void awkwardNamesGiveWellFormedXml(String extension) throws Exception {
        succeed("detect", write("net.csv", AWKWARD), "--out", file("out." + extension), "--out", file("out.pdf"));
        assertThat(javax.xml.parsers.DocumentBuilderFactory.newDefaultInstance()
                        .newDocumentBuilder()
                        .parse(new File(file("out." + extension)))
                        .getElementsByTagName("b")
                        .getLength())
                .isZero();
        assertThat(folder.resolve("out." + extension)).content(UTF_8).contains("&lt;b", "日本");
    }

    @Test
    void gexfRefusesAControlCharacterAndEscapesTheRest() throws IOException {
        assertThat(run("detect", write("net.csv", AWKWARD), "--out", file("out.gexf")))
                .isOne();
        assertThat(err).contains("control character");
        succeed("detect", write("net.csv", AWKWARD.replace("\u0001", "")), "--out", file("out.gexf"));
        assertThat(folder.resolve("out.gexf")).content(UTF_8).contains("&lt;b");
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path kept = Path.of(write("kept.csv", "old"));
        assertThatThrownBy(() -> WholeFile.write(kept, stream -> {
                    stream.write(new byte[1 << 20]);
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("No space left");
        assertThat(kept).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("kept.csv");
    }

    @Test
    void theInputIsNeverOverwritten() throws IOException {
        String input = write("net.csv", AWKWARD);
        assertThat(run("detect", input, "--out", input)).isEqualTo(2);
        assertThat(Path.of(input)).content(UTF_8).isEqualTo(AWKWARD);
    }

    @Test
    void aTitleLikeAFormulaGainsNoApostropheOnARoundTrip() throws IOException {
        succeed(
                "detect",
                write("in.csv", "source,target,type,=x\na,b,t,1\nb,c,,2\n"),
                "--no-novelty",
                "--out",
                file("one.csv"));
        succeed("detect", file("one.csv"), "--no-novelty", "--out", file("two.csv"));
        assertThat(columns(file("two.csv"), "'=x")).containsExactly("1", "2");
    }
}
