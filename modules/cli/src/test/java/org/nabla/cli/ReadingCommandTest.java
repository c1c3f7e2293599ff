package org.nabla.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ReadingCommandTest extends CommandTest {
    @Test
    void aPeriodIsRefusedWhileADateCannotBeRead() throws IOException {
        String net = write("net.csv", "source,target,type,date\n" + "a,b,x,2020-01-05\n".repeat(9) + "b,c,x,spring\n");
        succeed("detect", net, "--no-novelty");
        assertThat(run("detect", net, "--no-novelty", "--until", "2020-02")).isOne();
        assertThat(err).contains("spring");
    }

    @Test
    void aPeriodOfAProjectIsRefusedWhileADateCannotBeRead() throws IOException {
        String net = write("net.csv", "source,target,type,date\n" + "a,b,x,2020-01-05\n".repeat(9) + "b,c,y,spring\n");
        succeed("detect", net, "--no-novelty", "--out", file("net.gephi"));
        succeed("detect", file("net.gephi"), "--no-novelty");
        assertThat(run("detect", file("net.gephi"), "--no-novelty", "--until", "2020-02"))
                .isOne();
        assertThat(err).contains("spring");
    }

    @Test
    void aPeriodOfAGexfIsRefusedWhileADateCannotBeRead() throws IOException {
        String edge =
                "<edge source='a' target='b' kind='%s'><attvalues><attvalue for='0' value='%s'/></attvalues></edge>";
        String net = write(
                "net.gexf",
                "<gexf version='1.3'><graph defaultedgetype='directed'><attributes class='edge'>"
                        + "<attribute id='0' title='date' type='string'/></attributes>"
                        + "<nodes><node id='a'/><node id='b'/></nodes><edges>"
                        + String.format(edge, "x", "2020-01-05").repeat(9) + String.format(edge, "y", "spring")
                        + "</edges></graph></gexf>");
        succeed("detect", net, "--no-novelty");
        assertThat(run("detect", net, "--no-novelty", "--until", "2020-02")).isOne();
        assertThat(err).contains("spring");
    }

    @Test
    void aWorkbookOfTheEdgesReadsBackAndItsHiddenSheetDoesNot() throws IOException {
        succeed("detect", TIDE_POOL, "--out", file("out.xlsx"), "--json");
        JsonElement edges = json().get("edges");
        try (FileSystem zip = FileSystems.newFileSystem(Path.of(file("out.xlsx")), (ClassLoader) null)) {
            Path book = zip.getPath("xl/workbook.xml");
            Files.writeString(
                    book,
                    Files.readString(book)
                            .replaceFirst("<sheet name='[^']*'([^>]*)>", "$0<sheet name='Old' state='hidden'$1>"));
            assertThat(Files.readString(book)).contains("'Old'");
        }
        succeed("detect", file("out.xlsx"), "--json");
        assertThat(json().get("edges")).isEqualTo(edges);
    }

    @Test
    void gephisGraphNeitherMakesUpAWeightNorWritesATitleThatNetworkXRefuses() throws IOException {
        succeed(
                "detect",
                write("net.csv", "source,target,type,weight,key\na,b,x,2,k\nb,c,x,3,l\nc,d,,n/a,m\n"),
                "--no-novelty",
                "--out",
                file("out.gexf"),
                "--out",
                file("out.csv"));
        assertThat(columns(file("out.csv"), "Weight")).containsExactly("2.0", "3.0", "");
        assertThat(Path.of(file("out.gexf")))
                .content()
                .doesNotContain("title=\"key\"")
                .contains("n/a");
    }

    @Test
    void aListInGexfMayBePartedByBars() throws IOException {
        succeed(
                "detect",
                write(
                        "net.gexf",
                        "<gexf version='1.2'><graph><attributes class='edge'>"
                                + "<attribute id='0' title='relation' type='liststring'/></attributes>"
                                + "<nodes><node id='a'/><node id='b'/></nodes>"
                                + "<edges><edge source='a' target='b'><attvalues><attvalue for='0' value='x"
                                + "|y'/></attvalues></edge></edges></graph></gexf>"),
                "--no-novelty",
                "--json");
        assertThat(json().get("known_types")).hasToString("[\"x\",\"y\"]");
    }
}
