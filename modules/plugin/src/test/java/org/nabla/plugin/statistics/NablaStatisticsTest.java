package org.nabla.plugin.statistics;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.swing.JEditorPane;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.processor.plugin.DefaultProcessor;
import org.gephi.preview.api.PreviewController;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.preview.types.EdgeColor;
import org.gephi.project.api.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nabla.analysis.Palette;
import org.nabla.core.Work;
import org.nabla.plugin.GephiTest;
import org.nabla.plugin.gephi.graph.ScoreColumns;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.nabla.plugin.settings.DetectionSettings;
import org.nabla.plugin.settings.Score;
import org.openide.util.Lookup;

class NablaStatisticsTest extends GephiTest {
    private static String report(GraphModel model, DetectionSettings settings) {
        NablaStatistics statistics = new NablaStatistics();
        statistics.setSettings(settings);
        statistics.execute(model);
        return statistics.getReport();
    }

    @Test
    void theReportOpensWithAVerdictAndGradesAgainstTheTruth() {
        GraphModel model = sample("tide-pool");
        assertThat(report(model, new DetectionSettings().truthColumn("TRUTH")))
                .containsSubsequence(
                        "Worth a look",
                        "Blind spot 1",
                        "reciprocal",
                        "<IMG",
                        "barnacle",
                        "Random guessing",
                        "Go by novelty",
                        "guarantee cannot apply",
                        "Settings",
                        "Please cite");
        assertThat(edges(model))
                .allMatch(edge -> edge.getAttribute("novelty") != null
                        && (edge.getAttribute("novelty_q") == null) == (edge.getAttribute("relation") != null));
    }

    @Test
    void onAStationaryNetworkTheGuaranteeAppliesAndDTopIsRight() {
        GraphModel model = sample("stationary");
        assertThat(report(model, new DetectionSettings())).contains("Go by nabla", "guarantee can apply");
        assertThat(edges(model))
                .filteredOn(edge -> (Integer) edge.getAttribute("nabla") > 0)
                .isNotEmpty()
                .allMatch(edge -> edge.getAttribute("truth").equals("C2"));
    }

    @Test
    void theOtherTwoVerdictsAreGivenAndAnEmptyDTopIsExplained() {
        assertThat(detect(sample("mid-evolution"), new DetectionSettings()).verdict())
                .isEqualTo("No evidence of a new type");
        assertThat(report(open("net.csv", "source,target,type\na,b,x\nb,c,\n"), new DetectionSettings()))
                .contains("Too few labelled edges to tell", "Trust neither score yet", "D-Top is empty, because");
    }

    @Test
    void badInputIsExplainedInTheReportAndChangesNothing() {
        GraphModel model = open("net.csv", "source,target,type\na,b,x\nb,c,y\n");
        assertThat(report(model, nablaOnly().typeColumn("colour"))).contains("There is no edge column");
        assertThat(report(model, nablaOnly().knownTypes(List.of("z")))).contains("Its values are");
        assertThat(model.getEdgeTable().hasColumn("nabla")).isFalse();
        assertThat(report(open("empty.csv", "source,target,type\n"), nablaOnly()))
                .contains("has no edges");
        assertThat(report(open("untyped.csv", "source,target,type\na,b,NA\n"), nablaOnly()))
                .contains("No edge has a known type");
    }

    @Test
    void doubtfulTypeValuesGetAWarning() {
        assertThat(detect(open("net.csv", "source,target,type\na,b,x\nb,c,X\nc,d,NaN\n"), nablaOnly())
                        .warnings())
                .anyMatch(text -> text.contains("marks a missing value"))
                .anyMatch(text -> text.contains("Letter case and spacing make no second type"));
        GraphModel allKnown = open("all.csv", "source,target,type\na,b,x\n");
        assertThat(detect(allKnown, new DetectionSettings()).verdict()).startsWith("No subtype");
        assertThat(column(allKnown, "nabla")).containsExactly(0);
    }

    @Test
    void aSecondRunReplacesOurColumnsButNotTheUsers() {
        GraphModel model = open("net.csv", "source,target,type,nabla\na,b,x,mine\nb,c,,ours\n");
        detect(model, new DetectionSettings());
        detect(model, nablaOnly());
        assertThat(column(model, "nabla")).containsExactly("mine", "ours");
        assertThat(model.getEdgeTable().toList())
                .extracting(Column::getId)
                .filteredOn(id -> id.matches("n.*|d_top.*"))
                .containsExactly("nabla", "nabla_2", "d_top_2");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.04, 0.5, 0.9})
    void cancelLeavesTheGraphAsItWas(double when) {
        GraphModel model = sample("tide-pool");
        AtomicBoolean cancelled = new AtomicBoolean();
        NablaStatistics statistics = new NablaStatistics();
        statistics.getSettings().colourBy(Score.AUTO);
        assertThatThrownBy(() -> statistics.detect(
                        model, new Work((phase, done) -> cancelled.compareAndSet(false, done >= when), cancelled::get)))
                .isInstanceOf(CancellationException.class);
        assertThat(ScoreColumns.in(model).columns()).isEmpty();
        assertThat(edges(model)).allMatch(edge -> edge.getColor().equals(Palette.NODE));
    }

    @Test
    void theTruthColumnLeaksIntoNoScore() {
        GraphModel graded = sample("tide-pool");
        detect(graded, new DetectionSettings().truthColumn("truth"));
        GraphModel blind = sample("tide-pool");
        blind.getEdgeTable().removeColumn("truth");
        detect(blind, new DetectionSettings());
        List.of("nabla", "novelty", "novelty_q")
                .forEach(id -> assertThat(column(blind, id)).isEqualTo(column(graded, id)));
    }

    @Test
    void theWholeGraphIsScoredUnlessTheVisibleOneIsAskedFor() {
        GraphModel model = sample("stationary");
        GraphView view = model.copyView(model.getGraph().getView());
        model.getGraph(view).removeEdge(edges(model).get(0));
        model.setVisibleView(view);
        detect(model, nablaOnly());
        assertThat(column(model, "nabla")).doesNotContainNull();
        detect(model, nablaOnly().visibleOnly(true));
        assertThat(column(model, "nabla")).containsOnlyOnce((Object) null);
    }

    @Test
    void namesStayTextInTheReport() throws IOException {
        String sample =
                Files.readString(Path.of(System.getProperty("nabla.root"), "sample-graphs", "tide-pool.graphml"));
        GraphModel model = open(
                "net.graphml",
                sample.replace(">barnacle<", ">&lt;script>file:x<").replace(">eats<", ">&lt;img src=y><"));
        assertThat(report(model, new DetectionSettings()))
                .contains("&#60;script&#62;file&#58;x")
                .doesNotContain("<script", "<img src=y");
    }

    @Test
    void theReportShowsNoMarkupInGephisWindow() throws Exception {
        // Gephi wraps a report in a body of its own.
        JEditorPane pane = new JEditorPane(
                "text/html", "<html><body>" + report(sample("stationary"), nablaOnly()) + "</body></html>");
        assertThat(pane.getDocument().getText(0, pane.getDocument().getLength()).strip())
                .startsWith("D-Top holds");
    }

    @Test
    void longTypeNamesDoNotWidenTheReportBeyondGephisWindow() throws IOException {
        String sample =
                Files.readString(Path.of(System.getProperty("nabla.root"), "sample-graphs", "tide-pool.graphml"));
        GraphModel model = open(
                "net.graphml", sample.replace(">eats<", ">suppressive_genetic_interaction_defined_by_inequality<"));
        JEditorPane pane = new JEditorPane(
                "text/html", report(model, nablaOnly().typeColumn("truth").evaluate(true)));
        assertThat(pane.getText()).contains("Tried on your network");
        assertThat(pane.getMinimumSize().width).isLessThan(680);
    }

    @Test
    void coloursSetTheEdgesFoundApartAndShowInPreview() {
        GraphModel model = sample("stationary");
        detect(model, nablaOnly().colourBy(Score.NABLA));
        assertThat(edges(model))
                .allMatch(edge -> edge.getColor().equals(Palette.THEOREM) == (Boolean) edge.getAttribute("d_top"));
        EdgeColor shown = Lookup.getDefault()
                .lookup(PreviewController.class)
                .getModel()
                .getProperties()
                .getValue(PreviewProperty.EDGE_COLOR);
        assertThat(shown.getMode()).isEqualTo(EdgeColor.Mode.ORIGINAL);
    }

    @Test
    void damageFromGephisOwnImporterIsNamed() throws IOException {
        ImportController importer = Lookup.getDefault().lookup(ImportController.class);
        String merged =
                "<graphml><graph edgedefault='directed'><node id='a'/><node id='b'/><edge source='a' target='b'/>"
                        + "<edge source='a' target='b'/><edge source='b' target='a'/></graph></graphml>";
        Workspace workspace = Workspaces.projects().openNewWorkspace();
        importer.process(
                importer.importFile(write("net.graphml", merged.getBytes(UTF_8)).toFile()),
                new DefaultProcessor(),
                workspace);
        assertThat(report(Workspaces.model(workspace), nablaOnly()))
                .contains("merged parallel edges", "column named Type", "Import Typed Network");
    }
}
