package org.nabla.plugin.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.gephi.graph.api.GraphModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.nabla.plugin.GephiTest;
import org.nabla.plugin.gephi.graph.Names;

class OtherFormatsTest extends GephiTest {
    static Stream<Arguments> files() {
        return Stream.concat(inTheirOwnSyntax(), inJsonAndXml());
    }

    private static Stream<Arguments> inTheirOwnSyntax() {
        return Stream.of(
                Arguments.of(
                        "net.gml",
                        "Creator \"x\"\ngraph [ # note\n node [ id 1 label \"A &amp; B\" graphics [ x 1 "
                                + "y 2 ] ] node [ id 2 ]\n edge [ source 1 target 2 type \"x\" type \"y\" ] edge [ "
                                + "source 1 target 2 type \"x\" ] ]",
                        "1-2:x+y 1-2:x",
                        "A & B"),
                Arguments.of(
                        "net.dot",
                        "/* c */ strict digraph G { rankdir=LR; a [label=<<b>A</b>>]; edge [label=x]; "
                                + "a:p -> b -> {c \"d\"}; { edge [label=\"y\" + \"z\"] a -> b [dir=none] } a -> b "
                                + "// end\n}",
                        "a>b:x b>c:x b>d:x a-b:yz a>b:x",
                        "A"),
                Arguments.of(
                        "net.net",
                        "% c\n*Vertices 3\n1 \"A a\" 0.1 0.2\n*Arcs :1 \"x\"\n1 2 1\n*Edgeslist :2 \"y\"\n"
                                + "1 2 3\n*Matrix :3 \"z\"\n0 0 0\n1 0 0\n0 0 0\n*Arcs\n1: 3 1\n",
                        "1>2:x 1-2:y 1-3:y 2>1:z 3>1:x",
                        "A a"),
                Arguments.of(
                        "net.paj",
                        "*Network x\n*Vertices 2\n1 \"A\"\n*Arcs\n1 2\n*Partition p.clu\n*Vertices 2\n1\n"
                                + "2\n*Network y\n*Vertices 2\n*Arcs\n1 2\n",
                        "1>2:x 1>2:y",
                        "A"),
                Arguments.of(
                        "net.gdf",
                        "nodedef>name VARCHAR,label VARCHAR\na,'A, a'\nedgedef>node1 VARCHAR,node2 "
                                + "VARCHAR,type VARCHAR default 'y',directed BOOLEAN\na,b,x,true\na,b\n",
                        "a>b:x a-b:y",
                        "A, a"));
    }

    private static Stream<Arguments> inJsonAndXml() {
        return Stream.of(
                Arguments.of(
                        "net.xgmml",
                        "<graph directed='1' xmlns:cy='c'><node id='1' label='A'/><node id='2'/><edge "
                                + "source='1' target='2' cy:directed='0'><att name='interaction' type='list'><att "
                                + "value='x'/><att value='y'/></att></edge><edge source='1' target='2'><att "
                                + "name='interaction' value='x'/></edge></graph>",
                        "1-2:x+y 1>2:x",
                        "A"),
                Arguments.of(
                        "net.cx",
                        ("[{'edgeAttributes':[{'po':8,'n':'interaction','v':'y'}]},{'nodes':[{'@id':1,"
                                        + "'n':'A'}]},{'edges':[{'@id':7,'s':1,'t':2,'i':'x'},{'@id':8,'s':1,'t':2}]}]")
                                .replace('\'', '"'),
                        "1>2:x 1>2:y",
                        "A"),
                Arguments.of(
                        "net.cx2",
                        ("[{'CXVersion':'2.0'},{'attributeDeclarations':[{'nodes':{'name':{'a':'n'}},"
                                        + "'edges':{'interaction':{'a':'i','v':'y'}}}]},"
                                        + "{'nodes':[{'id':1,'v':{'n':'A'}}]},"
                                        + "{'edges':[{'id':7,'s':1,'t':2,'v':{'i':'x'}},{'id':8,'s':1,'t':2}]}]")
                                .replace('\'', '"'),
                        "1>2:x 1>2:y",
                        "A"),
                Arguments.of(
                        "node-link.json",
                        ("{'directed':false,'nodes':[{'id':'a','name':'A'},{'id':'b'}],"
                                        + "'links':[{'source':'a','target':'b','type':'x'},{'source':'a','target':'b',"
                                        + "'type':null}]}")
                                .replace('\'', '"'),
                        "a-b:x a-b:",
                        "A"),
                Arguments.of(
                        "d3.json",
                        "{'nodes':[{'name':'A'},{'name':'B'}],'links':[{'source':0,'target':1,'type':'x'}]}"
                                .replace('\'', '"'),
                        "0>1:x",
                        "A"),
                Arguments.of(
                        "net.cyjs",
                        ("{'data':{'name':'n'},'elements':{'nodes':[{'data':{'id':'a','name':'A'}},"
                                        + "{'data':{'id':'b'}}],'edges':[{'data':{'source':'a','target':'b',"
                                        + "'interaction':'x'}}]}}")
                                .replace('\'', '"'),
                        "a>b:x",
                        "A"),
                Arguments.of(
                        "objects.json",
                        "[{'from':'a','to':'b','type':['x','y']},{'to':'a','from':'b'}]".replace('\'', '"'),
                        "a>b:x+y b>a:",
                        "a"),
                Arguments.of(
                        "triples.json",
                        "[['a','x','b'],['b','x','c'],['c','y','a']]".replace('\'', '"'),
                        "a>b:x b>c:x c>a:y",
                        "a"),
                Arguments.of(
                        "lines.jsonl",
                        "{'subject':'a','predicate':'x','object':'b'}\n{'subject':'b','predicate':'y','object':'a'}"
                                .replace('\'', '"'),
                        "a>b:x b>a:y",
                        "a"),
                Arguments.of(
                        "silent.gexf",
                        "<gexf version='1.3'><graph><nodes><node id='a' label='A'/><node id='b'/></nodes>"
                                + "<edges><edge source='a' target='b' kind='x'/></edges></graph></gexf>",
                        "a-b:x",
                        "A"),
                Arguments.of(
                        "split.graphml",
                        "<graphml><key id='d0' for='edge' attr.name='relation' attr.type='string'/><key "
                                + "id='d1' for='edge' attr.name='relation' attr.type='long'/><graph "
                                + "edgedefault='directed'><edge source='a' target='b'><data key='d0'>x</data>"
                                + "</edge><edge source='b' target='a'><data key='d1'>7</data></edge></graph>"
                                + "</graphml>",
                        "a>b:x b>a:7",
                        "a"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void everyEdgeArrivesVisibleWithItsTypeAndName(String name, String content, String expected, String firstName) {
        GraphModel model = open(name, content);
        assertThat(typed(model)).containsExactly(expected.split(" "));
        assertThat(Names.of(edges(model).get(0).getSource())).isEqualTo(firstName);
        assertThat(edges(model)).allMatch(edge -> edge.alpha() == 1);
    }

    @Test
    void aGexfWithTimestampsAndIntegerIdsArrivesWhole() {
        assertThat(edges(open(
                        "net.gexf",
                        "<gexf version='1.3'><graph mode='dynamic' "
                                + "timerepresentation='timestamp' idtype='integer'><nodes><node "
                                + "id='1'/><node id='2'/></nodes><edges><edge source='1' "
                                + "target='2' timestamp='3'/></edges></graph></gexf>")))
                .hasSize(1);
    }
}
