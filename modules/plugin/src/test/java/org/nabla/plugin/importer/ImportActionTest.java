package org.nabla.plugin.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import javax.swing.JMenu;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.nabla.plugin.GephiTest;
import org.nabla.plugin.ScriptedUser;
import org.nabla.plugin.gephi.graph.Snapshot;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.openide.NotifyDescriptor;
import org.openide.awt.StatusDisplayer;

@Timeout(120)
class ImportActionTest extends GephiTest {
    private Path file(String name, String text) {
        return write(name, text.getBytes(UTF_8));
    }

    @Test
    void severalFilesAreShownFirstAndNamedAfterTheirEdges() throws Exception {
        List<Path> files = List.of(
                file("nodes.csv", "id,mass\na,1\n"),
                file("eats.csv", "source,target\na,b\nb,c\n"),
                file("hides.csv", "source,target\nc,a\n"));
        ImportAction.open(files, WORK);

        assertThat(ScriptedUser.read("one network?"))
                .contains("nodes.csv: describes", "eats.csv: 2 edges", "hides.csv: 1 edge");
        assertThat(Workspaces.projects().getCurrentWorkspace().getName()).isEqualTo("eats");
        ScriptedUser.filling = form -> NotifyDescriptor.NO_OPTION;
        assertThatThrownBy(() -> ImportAction.open(files, WORK)).isInstanceOf(CancellationException.class);
    }

    @Test
    void aDatedTableShowsItsPeriodAndGetsATimeline() throws Exception {
        ImportAction.open(
                List.of(file("ties.csv", "source,target,type,date\na,b,x,2019-03-02\nb,c,y,2020-05-31\n")), WORK);

        assertThat(ScriptedUser.read("This gives")).contains("from March 2019 to May 2020");
        assertThat(Workspaces.currentModel().orElseThrow().isDynamic()).isTrue();
    }

    @Test
    void aSampleOpensFromTheMenu() throws Exception {
        JMenu menu = (JMenu) new SamplesMenu().getMenuPresenter();
        assertThat(menu.getItem(2).getText()).startsWith("Valley trade");

        menu.getItem(2).doClick(0);
        while (!StatusDisplayer.getDefault().getStatusText().contains("770 edges")) {
            Thread.sleep(10);
        }
        assertThat(Workspaces.projects().getCurrentWorkspace().getName()).isEqualTo("valley-trade");
    }

    @Test
    void whatAFileDoesNotSettleIsAskedAndShown() throws Exception {
        String graph = "<graphml><key id='d' for='edge' attr.name='date'/><graph><edge source='Zo\u00eb' target='b'>"
                + "<data key='d'>03/04/2020</data></edge></graph></graphml>";
        ImportAction.open(List.of(write("old.graphml", graph.getBytes(Charset.forName("windows-1252")))), WORK);
        assertThat(ScriptedUser.read("Line 1")).contains("not UTF-8");
        assertThat(ScriptedUser.read("day or the month")).contains("03/04/2020");
        Snapshot read = new Snapshot(Workspaces.currentModel().orElseThrow().getGraph());
        assertThat(List.of(read.edgeName(0), read.times().text(0))).containsExactly("Zo\u00eb -> b", "2020-04-03");
    }
}
