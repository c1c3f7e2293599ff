package org.nabla.io.network;

import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nabla.core.Work;
import org.nabla.io.reading.NetworkSource;
import org.nabla.io.reading.draft.NetworkTable;
import org.nabla.io.reading.file.ReadOption;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.io.text.TimeScale;
import org.nabla.io.text.TypeValues;

class DatedTest {
    @TempDir
    Path folder;

    /** Names and contents by turns. A bar ends a line. */
    private NetworkTable read(ReadOptions options, String... files) throws IOException {
        List<Path> paths = new ArrayList<>();
        for (int i = 0; i < files.length; i += 2) {
            paths.add(Files.writeString(folder.resolve(files[i]), files[i + 1].replace('|', '\n') + "\n"));
        }
        return NetworkSource.of(paths, null).read(options, Work.unobserved());
    }

    private NetworkTable read(String... files) throws IOException {
        return read(ReadOptions.NONE, files);
    }

    private static List<String> edges(NetworkTable table) {
        Optional<DataColumn> types = TypeColumns.candidates(table).stream().findFirst();
        return IntStream.range(0, table.edgeCount())
                .mapToObj(edge -> (table.nodeName(table.source(edge)) + ">" + table.nodeName(table.target(edge)) + ":"
                                + types.map(column -> TypeValues.text(column.cell(edge)))
                                        .orElse("") + " " + table.times().text(edge))
                        .strip())
                .collect(toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "2014; 2014",
                "2014-09; 2014-09-01",
                "2014-09-03T23:30:00-02:00; 2014-09-04T01:30:00Z",
                "13.9.2014; 2014-09-13",
                "9/13/14 2:05 PM; 2014-09-13T14:05:00Z",
                "3 September 2014; 2014-09-03",
                "Sep 3, 2014; 2014-09-03",
                "03-Sep-14; 2014-09-03",
                "Sept 2014; 2014-09-01",
                "20140903; 2014-09-03",
                "1409702400; 2014-09-03",
                "1409702400000; 2014-09-03",
                "17; 17",
                "<[2014-09-03, Infinity]>; 2014-09-03"
            })
    void aTimeIsReadAndIsNoType(String cell, String time) throws IOException {
        assertThat(edges(read("a.tsv", "source\ttarget\ttime|a\tb\t" + cell))).containsExactly("a>b: " + time);
    }

    @Test
    void theWholeColumnSettlesTheOrderOrTheFileIsRefused() throws IOException {
        NetworkTable settled = read("a.csv", "source,target,date|a,b,3/4/2020|b,c,3/14/2020");

        assertThat(settled.times().text(0)).isEqualTo("2020-03-04");
        assertThat(settled.notes()).isEmpty();
        assertThatThrownBy(() -> read("a.csv", "source,target,date|a,b,3/4/2020|b,c,3/5/2020"))
                .hasMessageContaining("3/4/2020");
    }

    @Test
    void anOddCellCostsThatCell() throws IOException {
        NetworkTable table = read("a.csv", "source,target,date|a,b,soon" + "|a,b,2020-01-02".repeat(5));
        assertThat(edges(table)).startsWith("a>b:", "a>b: 2020-01-02");
        assertThat(table.notes()).singleElement().asString().contains("1 cell", "soon");
    }

    @Test
    void amountsAreNoTimesUnlessNamed() throws IOException {
        String table = "source,target,type,travel time|a,b,bus,12|b,c,bus,30";
        assertThat(read("a.csv", table).times().isEmpty()).isTrue();
        assertThat(read(
                                ReadOptions.NONE.with(
                                        ReadOption.TIME_COLUMN, String.join("\n", List.of("travel time"))),
                                "a.csv",
                                table)
                        .times()
                        .last())
                .isEqualTo(30);
        assertThatThrownBy(() -> read(
                        ReadOptions.NONE.with(ReadOption.TIME_COLUMN, String.join("\n", List.of("source_time"))),
                        "a.csv",
                        table))
                .hasMessageContaining("no edge column with times");
        assertThat(read(
                                ReadOptions.NONE.with(ReadOption.TIME_COLUMN, String.join("\n", List.of("none"))),
                                "a.csv",
                                "source,target,year|a,b,2020")
                        .times()
                        .isEmpty())
                .isTrue();
    }

    @Test
    void anEdgeInTwoReleasesIsOneEdgeDatedByTheFirst() throws IOException {
        assertThat(edges(read(
                        "db-2021-03.csv",
                        "source,target,type,score|a,b,x,0.7|b,c,y,0.2",
                        "db-2019-11.csv",
                        "source,target,type,score|a,b,x,0.5")))
                .containsExactly("a>b:x 2019-11-01", "b>c:y 2021-03-01");
        assertThat(edges(read("db_v10.csv", "source,target|a,b|b,c", "db_v9.csv", "source,target|a,b")))
                .containsExactly("a>b: 9", "b>c: 10");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "out.k; % bip unweighted|1 1 1 1409702400|2 1 1 1409702400; 1>1 (column): 2014-09-03",
                "log.txt; 31220 1 2|31220 2 3|31240 1 3|31260 3 1; 1>2: 31220",
                "a.net; *Vertices 2|# names|1 a|2 b|*Arcs|1 2 1 [3-5,9-*] # late; a>b: 3",
                "m.csv; ,a,b,c,Total|a,,?,eats,2|b,eats,,hides,2|c,,,,0|Total,1,1,2,4; a>b:",
                "a.dl; dl nr=1 nc=1 format=edgelist2|labels embedded|data:|1 1; 1>column 1:",
                "a.mpx; #TYPE multilayer|#EDGE ATTRIBUTES|x,x,mass,NUMERIC|#EDGES|a,x,b,x,3; a>b:x",
                "s.txt; protein1 protein2 database database_transferred combined_score|a b 0 80 80; a>b:database",
                "k.tsv; tail,head,type|a,b,x; a>b:x"
            })
    void theFirstEdgeIsReadAsItsFormatMeansIt(String name, String content, String first) throws IOException {
        NetworkTable table = read(name, content);
        assertThat(edges(table).get(0)).isEqualTo(first);
        assertThat(IntStream.range(0, table.nodeCount()).mapToObj(table::nodeId))
                .doesNotContain("Total");
    }

    @Test
    void deepJsonMeetsTheStatedLimit() {
        assertThatThrownBy(() -> read(
                        "a.json", "[{\"source\":1,\"target\":2,\"x\":" + "[".repeat(5000) + "]".repeat(5000) + "}]"))
                .hasMessageContaining("1,000 deep");
    }

    @Test
    void namesComeFromAnEvidentOrANamedColumn() throws IOException {
        String[] files = {"edges.csv", "source,target|1,2", "nodes.csv", "id,WorkingName,code|1,crab,CR|2,kelp,KE"};
        assertThat(edges(read(files))).containsExactly("crab>kelp:");
        assertThat(edges(read(ReadOptions.NONE.with(ReadOption.NAME_COLUMN, "code"), files)))
                .containsExactly("CR>KE:");
        assertThat(NetworkSource.of(List.of(folder.resolve("nodes.csv"), folder.resolve("edges.csv")), null)
                        .name())
                .isEqualTo("edges");
    }

    @ParameterizedTest
    @CsvSource({
        "DAYS,2019,2019-01-01,2019-12-31",
        "DAYS,2019-02,2019-02-01,2019-02-28",
        "MONTHS,2019-02-10,2019-02,2019-02",
        "YEARS,2019-06-01,2019,2019"
    })
    void aYearOrAMonthStandsForAllOfIt(TimeScale scale, String text, String first, String last) {
        double[] period = scale.period(text);
        assertThat(Arrays.stream(period).mapToObj(scale::text)).containsExactly(first, last);
    }

    @Test
    void aSpreadsheetsSerialNumberUnderDateIsThatDay() throws IOException {
        assertThat(edges(read("a.csv", "source,target,date|a,b,43538"))).containsExactly("a>b: 2019-03-14");
    }
}
