package org.nabla.io.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.EdgeTimes;
import org.nabla.io.network.Network;
import org.nabla.io.network.TypeColumns;
import org.nabla.io.reading.draft.NetworkTable;
import org.nabla.io.reading.file.ReadOption;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.io.text.OpenQuestion;
import org.nabla.io.text.TypeValues;

/** Files on which a guess would be wrong without stopping anyone. */
class RightOrRefusedTest {
    private ReadOptions options = ReadOptions.NONE;

    @TempDir
    Path folder;

    private NetworkTable read(String name, byte[] content) throws IOException {
        return new NetworkSource(Files.write(folder.resolve(name), content), options.encoding())
                .read(options, Work.unobserved());
    }

    /** A tilde stands for a line break. */
    private NetworkTable read(String name, String lines) throws IOException {
        return read(name, lines.replace('~', '\n').getBytes(UTF_8));
    }

    private static List<String> edges(Network network) {
        return IntStream.range(0, network.edgeCount())
                .mapToObj(network::edgeName)
                .collect(toList());
    }

    private static List<String> cells(Network network, String title) {
        return IntStream.range(0, network.edgeCount())
                .mapToObj(edge ->
                        TypeValues.text(TypeColumns.named(network, title).cell(edge)))
                .collect(toList());
    }

    private String span(String first, String second) throws IOException {
        EdgeTimes times = read("net.csv", "source,target,date~a,b," + first + "~b,c," + second)
                .times();
        return times.scale().text(times.first()) + " " + times.scale().text(times.last());
    }

    @Test
    void bytesThatAreNotUtf8AreRefusedByTheirLineUntilTheEncodingIsGiven() throws IOException {
        Charset cyrillic = Charset.forName("windows-1251");
        byte[] content = "source,target\na,b\nАнна,b\n".getBytes(cyrillic);
        assertThatThrownBy(() -> read("net.csv", content))
                .hasMessageContaining("Line 3")
                .satisfies(refusal -> assertThat(
                                OpenQuestion.behind(refusal).orElseThrow().example(cyrillic))
                        .isEqualTo("Анна,b"));
        options = options.with(ReadOption.ENCODING, cyrillic);
        assertThat(edges(read("net.csv", content))).contains("Анна -> b");
        assertThat(edges(read("marked.csv", "\uFEFFsource,target~a,b~Анна,b"))).contains("Анна -> b");
    }

    @Test
    void theOrderOfDayAndMonthIsShownByTheFileOrGivenByTheUser() throws IOException {
        assertThat(span("01/02/2020", "01/13/2020")).isEqualTo("2020-01-02 2020-01-13");
        assertThatThrownBy(() -> span("01/02/2020", "03/04/2020")).hasMessageContaining("day or the month");
        options = options.with(ReadOption.DATE_FORMAT, "month-first");
        assertThat(span("01/02/2020", "03/04/2020")).isEqualTo("2020-01-02 2020-03-04");
        options = options.with(ReadOption.DATE_FORMAT, "yy_dd_MM");
        assertThat(span("68_01_02", "20_3_4")).isEqualTo("1968-02-01 2020-04-03");
        assertThatThrownBy(() -> span("2020-01-02", "2020-01-03")).hasMessageContaining("yy_dd_MM");
    }

    @ParameterizedTest
    @CsvSource({
        "2012-##-##,2014-##-##,2012 2014",
        "2008/2010,2009,2008 2010",
        "2012-03-##,2014-05-06,2012-03-01 2014-05-06",
        "21/03/61,22/03/68,1961-03-21 1968-03-22"
    })
    void partialDatesPeriodsAndShortYearsAreTimes(String first, String second, String expected) throws IOException {
        assertThat(span(first, second)).isEqualTo(expected);
    }

    @Test
    void anUnreadableWeightStaysBlankAndItsTextIsKept() throws IOException {
        Network network = read("net.csv", "source,target,weight~a,b,\"1,000.5\"~b,c,\"2,000\"~c,d,heavy");
        assertThat(cells(network, "weight")).containsExactly("1000.5", "2000", "");
        assertThat(cells(network, DataColumn.UNREAD_WEIGHT)).containsExactly("", "", "heavy");
    }

    @Test
    void strayQuotesAreRefusedAndRealLinesOfTextAreNot() throws IOException {
        assertThatThrownBy(() -> read("net.csv", "source,target,note~a,b,\"x~b,c,y~c,d,z\"~d,e,w"))
                .hasMessageContaining("Line 2: a quote");
        assertThat(read("net.csv", "source,target,note~a,b,\"one, two~three\"~d,e,w")
                        .edgeCount())
                .isEqualTo(2);
    }

    @Test
    void aNegatedRowIsNoEdge() throws IOException {
        assertThat(edges(read("net.csv", "source,target,negated~a,b,true~b,c,false")))
                .containsExactly("b -> c");
    }

    @Test
    void aConstantColumnIsNotTakenBesideOneThatMayHoldTheTypes() throws IOException {
        Network network = read("net.csv", "source,target,type,name~a,b,LINK,x~b,c,LINK,y~c,d,LINK,x~d,a,LINK,y");
        assertThatThrownBy(() -> TypeColumns.choose(network, null)).hasMessageContaining("\"name\"");
    }

    @Test
    void halfANameIsNoNodeAndOneNamedEndVouchesForNoOther() {
        String species = IntStream.range(0, 24)
                .mapToObj(i -> "G" + i % 3 + ",s" + i % 8 + ",H" + i % 2 + ",s" + i % 5)
                .collect(joining("~"));
        assertThatThrownBy(() -> read("net.csv", "genus 1,species 1,genus 2,species 2~" + species))
                .hasMessageContaining("genus 1");
        options = options.with(ReadOption.SOURCE_COLUMN, "owner");
        assertThatThrownBy(() -> read("net.csv", "source,target,owner~a,b,x~b,c,y"))
                .isInstanceOf(UnusableInputException.class);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "zeros.net|*Vertices 2~*Matrix~0.0e+00 1.0e+00~0.0e+00 -0.0|1 -> 2",
                "case.dl|dl n=2 format=edgelist1~labels embedded~data:~Ann Bo~BO ann 1e0~ann bo 0e0|Ann ->"
                        + " Bo;Bo -> Ann",
                "out.spaces|% asym signed~1\t2 1~2 3\t-1|1 -> 2;2 -> 3",
                "links.txt|protein1 protein2 combined_score~a b 900~b a 900~a c 800~c a 800|a -- b;a -- c",
                "layers.mpx|#TYPE~multilayer~#EDGES~a,x,b,y~b,x,a,y~b,y,a,x|a -- b;b -- a",
                "first.cx|[{\"status\":[{}]},{\"edges\":[{\"@id\":1,\"s\":1,\"t\":2}]}]|1 -> 2",
                "own.json|{\"directed\":false,\"edges\":[{\"source\":\"a\",\"target\":\"b\",\"directed\":true},"
                        + "{\"source\":\"b\",\"target\":\"c\"}]}|a -> b;b -- c",
                "place.json|{\"nodes\":[{\"id\":1,\"name\":\"a\"},{\"id\":2,\"name\":\"b\"},{\"id\":3,\"name\":\"c\"}],"
                        + "\"links\":[{\"source\":0,\"target\":1},{\"source\":1,\"target\":2}]}|a -> b;b -> c"
            })
    void eachFormatIsReadAsItsDescriptionSays(String name, String lines, String expected) throws IOException {
        assertThat(edges(read(name, lines))).containsExactly(expected.split(";"));
    }

    @Test
    void konectsSignsAreTypesAndItsRemovalsEndEdges() throws IOException {
        assertThat(cells(read("out.signed", "% bip signed~1 1 7~1 2 -3~2 1 2"), "sign"))
                .containsExactly("positive", "negative", "positive");
        Network history = read("out.history", "% asym dynamic~1 2 +1 1100000000~2 3 +1 1110000000~1 2 -1 1120000000");
        assertThat(history.edgeCount()).isEqualTo(2);
        assertThat(history.times().spells(0)).containsExactly(1.1e12, 1.12e12);
    }

    @Test
    void mitabHasQuotedNamesAndSeveralIdsAndItsDatesAreNoTimes() throws IOException {
        String rest =
                "\t-\t-\tdb:\"l(2)gl\"(gene name)\t-\t-\t-\t-\t-\t-\tpsi-mi:\"MI:0001\"(binds)\t-\t-\t-\t2019/10/17";
        Network network = read("net.mitab", "db:1|uniprotkb:P1\tdb:2|db:3" + rest + "~uniprotkb:P1\tdb:2" + rest);
        assertThat(edges(network)).containsExactly("l(2)gl -- db:2", "l(2)gl -- db:2");
        assertThat(network.nodeCount()).isEqualTo(2);
        assertThat(network.times().isEmpty()).isTrue();
    }
}
