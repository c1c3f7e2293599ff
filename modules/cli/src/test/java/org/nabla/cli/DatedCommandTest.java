package org.nabla.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatedCommandTest extends CommandTest {
    private static final String EVENTS =
            "source,target,relation,date\na,b,x,2019-03-01 10:00\nb,c,y,2020-05-31 23:00\na,b,,2020-06-01 08:00\n";

    @ParameterizedTest
    @ValueSource(strings = {"csv", "graphml", "gexf", "gephi"})
    void timeSurvivesOurFilesAndAPeriodCanBeChosen(String format) throws IOException {
        succeed("detect", write("in.csv", EVENTS), "--no-novelty", "--out", file("out." + format));
        succeed("detect", file("out." + format), "--no-novelty", "--json");
        assertThat(json().get("time").toString())
                .isEqualTo("{\"first\":\"2019-03-01T10:00:00Z\",\"last\":\"2020-06-01T08:00:00Z\"}");
        assertThat(json().get("unlabelled").getAsInt()).isEqualTo(1);

        succeed("detect", file("out." + format), "--no-novelty", "--json", "--since", "2020", "--until", "2020-05");
        assertThat(json().get("edges").getAsInt()).isEqualTo(1);
    }

    @Test
    void gexfIsWrittenAndReadAsItsSchemaHasIt() throws IOException {
        succeed("detect", write("in.csv", EVENTS), "--no-novelty", "--out", file("out.gexf"));
        assertThat(Files.readString(folder.resolve("out.gexf")))
                .contains("mode=\"dynamic\"", "timeformat=\"dateTime\"");

        succeed(
                "detect",
                write(
                        "old.gexf",
                        "<gexf version='1.2'><graph mode='dynamic'><nodes><node id='a'/><node id='b'/></nodes>"
                                + "<edges><edge source='a' target='b' kind='x' "
                                + "start='2019-01-02' endopen='2019-02-03'/>"
                                + "</edges></graph></gexf>"),
                "--no-novelty",
                "--json");
        assertThat(json().getAsJsonObject("time").get("last").getAsString()).isEqualTo("2019-02-03");
    }

    @Test
    void aLateKindHasItsDateInTheJsonAndTheTitleIsTheUsers() throws IOException {
        succeed(
                "detect",
                ROOT.resolve("sample-graphs/valley-trade.graphml").toString(),
                "--use",
                "date",
                "--json",
                "--title",
                "Scraps & <more>",
                "--out",
                file("figure.svg"));
        assertThat(json().getAsJsonArray("subtypes")
                        .get(0)
                        .getAsJsonObject()
                        .get("since")
                        .getAsString())
                .startsWith("2022-09");
        assertThat(Files.readString(folder.resolve("figure.svg"))).contains("Scraps &amp; &lt;more&gt;");
    }

    @Test
    void aStudyOfFormat4KeepsItsProof() throws IOException {
        Files.copy(getClass().getResourceAsStream("/study-format-4.json"), folder.resolve("study.json"));
        succeed(
                "detect",
                ROOT.resolve("sample-graphs/valley-trade.graphml").toString(),
                "--study",
                file("study.json"),
                "--json");
        assertThat(json().get("verdict").getAsString()).contains("confirm", "gives scraps");
    }
}
