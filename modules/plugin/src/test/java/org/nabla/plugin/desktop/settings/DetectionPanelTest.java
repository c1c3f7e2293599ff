package org.nabla.plugin.desktop.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import org.gephi.graph.api.GraphModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.nabla.plugin.GephiTest;
import org.nabla.plugin.gephi.graph.ScoreColumns;
import org.nabla.plugin.settings.DetectionSettings;
import org.netbeans.validation.api.ui.swing.ValidationPanel;

class DetectionPanelTest extends GephiTest {

    private static <T> T onUiThread(Callable<T> question) throws Exception {
        FutureTask<T> task = new FutureTask<>(question);
        SwingUtilities.invokeLater(task);
        return task.get();
    }

    private static DetectionPanel counted(GraphModel model) throws Exception {
        DetectionPanel panel = onUiThread(() -> new DetectionPanel(
                model, new DetectionSettings(), ScoreColumns.in(model).lastRun().orElse(null)));
        while (onUiThread(() -> panel.settings().knownTypes()) == null) {
            Thread.sleep(10);
        }
        return panel;
    }

    @Test
    @Timeout(120)
    void theLikeliestColumnIsPreselectedAndTheLastRunComesBack() throws Exception {
        GraphModel model = open("net.csv", "source,target,note,interaction\na,b,n,x\nb,c,m,y\nc,d,m,NA\n");
        DetectionSettings first = counted(model).settings();
        assertThat(first.typeColumn()).isEqualTo("interaction");
        assertThat(first.knownTypes()).containsExactly("x", "y");
        detect(model, first.knownTypes(List.of("y")).poolKnown(true));
        assertThat(counted(model).settings().toJson()).isEqualTo(first.toJson());
    }

    @Test
    @Timeout(120)
    void aColumnWithoutTypesIsAccepted() throws Exception {
        ValidationPanel panel = (ValidationPanel)
                counted(open("net.csv", "source,target,type\na,b,NA\n")).validated();
        assertThat(onUiThread(panel::isFatalProblem)).isFalse();
    }

    @Test
    @Timeout(120)
    void everySettingHasATooltipAndUsersTextIsNotHtml() throws Exception {
        JPanel panel = counted(open("net.csv", "source,target,type,<html><b>x\na,b,x,1\nb,c,x,2\n"))
                .validated();
        assertThat(parts(panel))
                .filteredOn(part -> part instanceof JCheckBox || part instanceof JComboBox || part instanceof JSpinner)
                .hasSizeGreaterThan(10)
                .allMatch(part -> ((JComponent) part).getToolTipText() != null);
        JTable table = (JTable)
                parts(panel).filter(JTable.class::isInstance).findFirst().orElseThrow();
        JLabel cell = (JLabel) onUiThread(() -> table.prepareRenderer(table.getCellRenderer(0, 1), 0, 1));
        assertThat(cell.getText()).startsWith("<html><b>x");
        assertThat(cell.getClientProperty("html")).isNull();
    }

    @Test
    @Timeout(120)
    void useAllTicksTheUsableColumnsAndTheWorkspaceRemembersThem() throws Exception {
        GraphModel model = sample("harbour-town");
        DetectionPanel panel = counted(model);
        SwingUtilities.invokeAndWait(() -> parts(panel.validated(), JButton.class).stream()
                .filter(button -> button.getText().equals("Use all"))
                .forEach(button -> button.doClick(0)));
        assertThat(panel.settings().useColumns()).containsExactly("node:trade", "node:street", "node:age");
        detect(model, panel.settings().novelty(false));
        assertThat(counted(model).settings().useColumns()).hasSize(3);
    }
}
