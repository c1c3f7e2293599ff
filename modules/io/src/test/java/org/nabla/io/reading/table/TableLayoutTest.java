package org.nabla.io.reading.table;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.nabla.core.UnusableInputException;
import org.nabla.io.reading.ReaderTest;

/** One network in the layouts that people have, and the layouts that must not be guessed at. */
class TableLayoutTest extends ReaderTest {
    static final List<String> EDGES = List.of(
            "Abc1>Def2:binds",
            "Def2>Ghi3:binds",
            "Ghi3>Abc1:blocks",
            "Abc1>Def2:blocks",
            "Jkl4>Abc1:binds",
            "Mno5>Jkl4:binds",
            "Def2>Mno5:blocks",
            "Ghi3>Jkl4:binds");

    /**
     * A line for each edge, with $s, $t and $k for its ends and type, $a and $b for its ends' numbers, and $i for
     * its own.
     */
    static String rows(String head, String pattern) {
        return (head.isEmpty() ? "" : head + "\n")
                + IntStream.range(0, EDGES.size())
                        .mapToObj(i -> {
                            String[] parts = EDGES.get(i).split("[>:]");
                            return pattern.replace("$s", parts[0])
                                            .replace("$t", parts[1])
                                            .replace("$k", parts[2])
                                            .replace("$a", parts[0].substring(3))
                                            .replace("$b", parts[1].substring(3))
                                            .replace("$i", String.valueOf(i + 1))
                                    + "\n";
                        })
                        .collect(joining());
    }

    private static Arguments form(String name, String head, String pattern) {
        return Arguments.of(name, rows(head, pattern));
    }

    static Stream<Arguments> directed() {
        return Stream.of(
                form("database.tsv", "protein1\tprotein2\tinteraction\tsource\ttarget", "$s\t$t\t$k\tcurated\thuman"),
                form("years.csv", "person1,person2,relation,from,to", "$s,$t,$k,199$a,200$b"),
                form("reversed.csv", "target_id,kind,source_id", "$t,$k,$s"),
                form("kinds of ends.csv", "source_type,target_type,source,target,mode", "gene,gene,$s,$t,$k"),
                form("unusual.csv", "regulator,regulated gene,mode", "$s,$t,$k"),
                form("triples.txt", "", "$s\t$k\t$t"),
                form("type first.txt", "", "$k $s   $t"),
                form("references.tsv", "", "$s\t$t\t$k\t10$i;20$i"),
                form("comments.txt", "# A \"network\n# FromNodeId\tToNodeId\tSign", "$s\t$t\t$k"),
                form("konect.txt", "% asym\n% 8 5 5", "$s $t $k"),
                form("r.txt", "\"from\" \"to\" \"type\"", "\"$i\" \"$s\" \"$t\" \"$k\""),
                form("r.csv", "\"\",\"from\",\"to\",\"type\"", "\"$i\",\"$s\",\"$t\",\"$k\""),
                form("neo4j.csv", ":START_ID(Gene),:END_ID(Gene),:TYPE", "$s,$t,$k"),
                form("apoc.csv", "_id,_labels,name,_start,_end,_type\nAbc1,:Gene,first,,,", ",,,$s,$t,$k"),
                form("gremlin.csv", "~id,~from,~to,~label,note", "$i,$s,$t,$k,n$a"),
                form("kgx.tsv", "subject\tpredicate\tobject\trelation", "$s\t$k\t$t\tRO:$i"),
                form(
                        "signor.tsv",
                        "ENTITYA\tTYPEA\tIDA\tENTITYB\tTYPEB\tIDB\tEFFECT\tMECHANISM",
                        "$s\tprotein\tP$a\t$t\tprotein\tP$b\tup\t$k"),
                form("cytoscape.csv", "SUID,name,selected", "$i,$s ($k) $t,false"),
                form("header.sif", "source\tinteraction\ttarget", "$s\t$k\t$t"),
                form("extended.sif", "", "$s\t$k\t$t\tcurated\t$i"),
                Arguments.of(
                        "commons.sif",
                        rows("PARTICIPANT_A\tINTERACTION_TYPE\tPARTICIPANT_B\tSOURCE", "$s\t$k\t$t\tx")
                                + "\nPARTICIPANT\tPARTICIPANT_TYPE\nAbc1\tProtein\n"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("directed")
    void itOpensWithNoOption(String name, String content) {
        assertThat(typed(open(name, content))).isEqualTo(EDGES);
    }

    static Stream<Arguments> undirected() {
        return Stream.of(
                form("flag.csv", "source,target,relation,directed", "$s,$t,$k,FALSE"),
                form("said.txt", "# Undirected graph", "$s\t$t\t$k"),
                form(
                        "biogrid.txt",
                        "#BioGRID Interaction ID\tEntrez Gene Interactor A\tEntrez Gene Interactor B\t"
                                + "Official Symbol Interactor A\tOfficial Symbol Interactor B\tExperimental System\t"
                                + "Score",
                        "$i\t$a\t$b\t$s\t$t\t$k\t-"),
                form("intact.mitab", "", "$s\t$t" + "\t-".repeat(9) + "\tpsi-mi:\"MI:0407\"($k)\t-\t-\t-"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("undirected")
    void theFileSaysThatItIsUndirected(String name, String content) {
        assertThat(typed(open(name, content)))
                .isEqualTo(EDGES.stream().map(edge -> edge.replace('>', '-')).collect(toList()));
    }

    static Stream<Arguments> ambiguous() {
        return Stream.of(
                form("two pairs.csv", "gene1,gene2,type,source,target", "$s,$t,$k,x$i,y$b"),
                form("database.csv", "gene,partner,type,source,target", "$s,$t,$k,curated,human"),
                form("years.csv", "who,whom,type,from,to", "$s,$t,$k,199$a,200$b"),
                form("numbers.txt", "", "$a $b $a $i"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("ambiguous")
    void twoReadingsAreRefused(String name, String content) {
        assertThatThrownBy(() -> open(name, content))
                .isInstanceOf(UnusableInputException.class)
                .hasMessageContaining("which columns are the two ends");
        options = options.ends("1", "2");
        assertThat(open(name, content).edgeCount()).isEqualTo(EDGES.size());
    }

    @Test
    void aRowThatLooksLikeAHeaderDropsNothing() {
        assertThat(typed(open("net.txt", rows("", "$s\t$k\t$t") + "head\tbinds\ttail\n")))
                .startsWith(EDGES.get(0))
                .endsWith("head>tail:binds");
    }

    @Test
    void longListsOfReferencesAreNotTakenForEnds() {
        SplittableRandom random = new SplittableRandom(1);
        String content = IntStream.range(0, 900)
                .mapToObj(i -> "G" + random.nextInt(60) + "\tG" + random.nextInt(500) + "\tmode" + i % 2 + "\tPMID"
                        + random.nextInt(5000) + "\n")
                .collect(joining());
        assertThat(typed(open("net.tsv", content))).hasSize(900).allMatch(edge -> edge.matches("G\\d+>G\\d+:mode\\d"));
    }
}
