package org.nabla.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * A yardstick graph as a file. In the patterns, $s and $t are an edge's ends, $i its number, $k its type, $d its date,
 * and $n a node.
 */
enum FileForm {
    GRAPHML(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml "
                    + "xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n<key id=\"d0\" for=\"edge\" "
                    + "attr.name=\"relation\" attr.type=\"string\"/>\n<graph edgedefault=\"directed\">",
            "<node id=\"n$n\">$c</node>",
            "",
            "<edge id=\"e$i\" source=\"n$s\" target=\"n$t\"><data key=\"d0\">$k</data>$c</edge>",
            "</graph></graphml>"),
    GEXF(
            "<gexf version='1.3'><graph defaultedgetype='directed'><nodes>",
            "<node id='$n'/>",
            "</nodes><edges>",
            "<edge source='$s' target='$t' kind='$k'/>",
            "</edges></graph></gexf>"),
    XGMML(
            "<graph directed='1'>",
            "<node id='$n'/>",
            "",
            "<edge source='$s' target='$t'><att name='interaction' value='$k'/></edge>",
            "</graph>"),
    CSV("source,target,type", "", "", "n$s,n$t,$k", ""),
    DATED_CSV("source,target,type,date", "", "", "n$s,n$t,$k,$d", ""),
    SIF("", "", "", "n$s\t$k\tn$t", ""),
    GML("graph [ directed 1", "node [ id $n ]", "", "edge [ source $s target $t type \"$k\" ]", "]"),
    DOT("digraph {", "", "", "$s -> $t [type=\"$k\"];", "}"),
    NET("*Vertices $v", "", "*Arcs", "$s $t 1 l \"$k\"", ""),
    GDF("nodedef>name", "$n", "edgedef>node1,node2,type,directed", "$s,$t,$k,true", ""),
    JSON(
            "{\"nodes\":[{\"id\":0}",
            ",{\"id\":$n}",
            "],\"links\":[{\"source\":0,\"target\":1}",
            ",{\"source\":$s,\"target\":$t,\"type\":\"$k\"}",
            "]}"),
    CX(
            "[{\"nodes\":[{\"@id\":0}",
            ",{\"@id\":$n}",
            "]},{\"edges\":[{\"@id\":-1,\"s\":0,\"t\":1}",
            ",{\"@id\":$i,\"s\":$s,\"t\":$t,\"i\":\"$k\"}",
            "]}]"),
    TYPED_CSV("source,target,type", "", "", "n$s,n$t,type$k", ""),
    MPX("#TYPE multiplex", "", "#EDGES", "n$s,n$t,layer$k", ""),
    DL("DL n=$v format=edgelist1\nmatrix labels: known", "", "data:", "$s $t 1", ""),
    VNA("*tie data", "", "from to type", "$s $t \"$k\"", ""),
    NT("", "", "", "<n:$s> <p:$k> <n:$t> .", ""),
    EDGELIST("", "", "", "$s $t {'type': '$k'}", ""),
    INFOMAP("*Intra", "", "", "layer$k $s $t 1", ""),
    ODS(
            "<document><table name='Edges'>",
            "",
            "",
            "<table-row><c value='n$s'/><c value='n$t'/><c value='$k'/></table-row>",
            "</table></document>"),
    XLSX(
            "<worksheet><sheetData><row><c t='str'><v>source</v></c><c t='str'><v>"
                    + "target</v></c><c t='str'><v>type</v></c></row>",
            "",
            "",
            "<row><c><v>$s</v></c><c><v>$t</v></c><c t='str'><v>$k</v></c></row>",
            "</sheetData></worksheet>");

    private static final LocalDate FIRST_DAY = LocalDate.of(2015, 1, 1);
    private static final int DAYS = 3000;
    private static final int NODE_COLUMNS = 10;
    private static final int EDGE_COLUMNS = 5;

    private final String head;
    private final String node;
    private final String middle;
    private final String edge;
    private final String tail;

    FileForm(String head, String node, String middle, String edge, String tail) {
        this.head = head;
        this.node = node;
        this.middle = middle;
        this.edge = edge;
        this.tail = tail;
    }

    /**
     * Only GraphML takes columns: numbers and categories by turns, and those of edges go a little with the label.
     */
    Path write(SpeedGraph graph, boolean withColumns, Path folder) throws IOException {
        Path file = folder.resolve(graph.title() + (withColumns ? "-columns." : ".") + name().toLowerCase(Locale.ROOT));
        try (OutputStream bytes = Files.newOutputStream(file);
                Writer out = new BufferedWriter(
                        new OutputStreamWriter(this == XLSX || this == ODS ? sheetOf(bytes) : bytes, UTF_8))) {
            SplittableRandom random = new SplittableRandom(1);
            int[][] columns = graph.draw();
            out.write(head.replace("$v", Integer.toString(graph.nodes())) + "\n");
            for (int i = 1; i <= graph.nodes() && !node.isEmpty(); i++) {
                out.write(node.replace("$n", Integer.toString(i))
                                .replace("$c", values("n", withColumns ? NODE_COLUMNS : 0, 0, random))
                        + "\n");
            }
            out.write(middle + "\n");
            for (int i = 0; i < graph.edges; i++) {
                out.write(edge.replace("$s", Integer.toString(columns[0][i] + 1))
                                .replace("$t", Integer.toString(columns[1][i] + 1))
                                .replace("$i", Integer.toString(i))
                                .replace(
                                        "$d", FIRST_DAY.plusDays(31L * i % DAYS).toString())
                                .replace("$k", columns[2][i] == 1 ? "known" : "")
                                .replace("<data key=\"d0\"></data>", "")
                                .replace("$c", values("e", withColumns ? EDGE_COLUMNS : 0, columns[2][i], random))
                        + "\n");
            }
            out.write(tail + "\n");
        }
        return file;
    }

    private static String values(String prefix, int count, int shift, SplittableRandom random) {
        return IntStream.range(0, count)
                .mapToObj(i -> "<data key=\"" + prefix + i + "\">" + (i % 2 == 0 ? "" : "v")
                        + (shift + random.nextInt(i % 2 == 0 ? 50 : 30)) + "</data>")
                .collect(joining());
    }

    private OutputStream sheetOf(OutputStream bytes) throws IOException {
        ZipOutputStream archive = new ZipOutputStream(bytes);
        if (this == ODS) {
            archive.putNextEntry(new ZipEntry("content.xml"));
            return archive;
        }
        archive.putNextEntry(new ZipEntry("xl/workbook.xml"));
        archive.write("<workbook><sheet name='Edges' id='1'/></workbook>".getBytes(UTF_8));
        archive.putNextEntry(new ZipEntry("xl/_rels/workbook.xml.rels"));
        archive.write("<Relationship Id='1' Target='sheet.xml'/>".getBytes(UTF_8));
        archive.putNextEntry(new ZipEntry("xl/sheet.xml"));
        return archive;
    }
}
