package org.nabla.plugin.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.gephi.graph.api.GraphModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.nabla.plugin.GephiTest;
import org.nabla.plugin.gephi.graph.Workspaces;

class GraphMlImportTest extends GephiTest {
    private static final String KEY = "<key id='d0' for='edge' attr.name='relation' attr.type='string'/>";
    private static final String NODES = "<node id='a'/><node id='b'/><node id='c'/>";
    private static final String EDGES = edge("", "a", "b", "x") + edge("", "b", "c", "y");
    static final String CLEAN =
            "<?xml version='1.0' encoding='UTF-8'?>\n" + graphml(KEY, EDGES + edge("", "c", "a", "é"));

    private static String edge(String attributes, String source, String target, String type) {
        return "<edge " + attributes + " source='" + source + "' target='" + target + "'><data key='d0'>" + type
                + "</data></edge>\n";
    }

    private static String graphml(String keys, String edges) {
        return "<graphml>" + keys + "\n<graph edgedefault='directed'>" + NODES + "\n" + edges + "</graph></graphml>";
    }

    /** What Gephi's own importer drops or merges. */
    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of(
                        "ids repeat",
                        graphml(KEY, edge("id='0'", "a", "b", "x") + edge("id='0'", "b", "c", "y")),
                        "a>b:x b>c:y"),
                Arguments.of(
                        "parallel edges",
                        graphml(KEY, edge("", "a", "b", "x") + edge("", "a", "b", "y")),
                        "a>b:x a>b:y"),
                Arguments.of(
                        "both directions",
                        graphml(KEY, edge("", "a", "b", "x") + edge("directed='false'", "a", "b", "y")),
                        "a>b:x a-b:y"),
                Arguments.of(
                        "zero weight",
                        graphml(KEY, EDGES.replace("</edge>", "<data key='weight'>0</data></edge>")),
                        "a>b:x b>c:y"),
                Arguments.of(
                        "label attribute", graphml("", "<edge source='a' target='b' label='knows'/>"), "a>b:knows"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faults")
    void everyEdgeArrivesWithItsType(String fault, String content, String expected) {
        assertThat(typed(open("net.graphml", content))).containsExactly(expected.split(" "));
    }

    @Test
    void aTruncatedFileLeavesNoWorkspace() {
        GraphModel before = open("net.graphml", CLEAN);
        assertThatThrownBy(() -> open("cut.graphml", CLEAN.substring(0, CLEAN.indexOf("y</data>"))))
                .hasMessageContaining("ends too early");
        assertThat(Workspaces.currentModel()).containsSame(before);
    }
}
