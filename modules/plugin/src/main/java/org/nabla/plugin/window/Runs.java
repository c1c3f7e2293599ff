package org.nabla.plugin.window;

import static org.nabla.io.text.Texts.say;

import java.awt.Dimension;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JEditorPane;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import org.gephi.statistics.api.StatisticsController;
import org.nabla.analysis.pipeline.Run;
import org.nabla.analysis.report.DetectionReport;
import org.nabla.io.text.WholeFile;
import org.nabla.plugin.desktop.forms.Background;
import org.nabla.plugin.desktop.forms.Dialogs;
import org.nabla.plugin.desktop.forms.Form;
import org.nabla.plugin.desktop.forms.TicketWork;
import org.nabla.plugin.gephi.session.Overwriting;
import org.nabla.plugin.settings.DetectionSettings;
import org.nabla.plugin.statistics.Findings;
import org.nabla.plugin.statistics.NablaStatistics;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.util.Lookup;

/** Starts a detection through Gephi, which shows its progress and keeps its report as for any statistic. */
final class Runs {
    private static final Dimension REPORT_SIZE = new Dimension(700, 520);

    private Runs() {}

    private static StatisticsController statistics() {
        return Lookup.getDefault().lookup(StatisticsController.class);
    }

    /** {@code ended} is run on the UI thread. A run that fails says why in its report, which is then shown. */
    static void start(DetectionSettings settings, Runnable ended) {
        Runnable finished = Background.begin();
        NablaStatistics run = new NablaStatistics();
        run.setSettings(settings);
        statistics()
                .execute(
                        run,
                        task -> SwingUtilities.invokeLater(() -> {
                            ended.run();
                            finished.run();
                            if (run.getFindings().isEmpty()) {
                                show(run.getReport());
                            }
                            run.getFindings()
                                    .map(Findings::warnings)
                                    .filter(warnings -> !warnings.isEmpty())
                                    .ifPresent(warnings -> Dialogs.tell(
                                            "Nabla", String.join("\n\n", warnings), NotifyDescriptor.WARNING_MESSAGE));
                        }));
    }

    /** Call it off the UI thread, since drawing the pictures takes a moment. */
    static void showReport(Run run) {
        DetectionReport report = new DetectionReport(run, List.of());
        String page = report.forGephi();
        SwingUtilities.invokeLater(
                () -> show(page, report::standalone, run.summary().methods()));
    }

    private static void show(String report) {
        show(report, () -> report, "");
    }

    private static void show(String report, Supplier<String> file, String methods) {
        JEditorPane page = new JEditorPane("text/html", report);
        page.setEditable(false);
        page.setCaretPosition(0);
        JScrollPane pane = new JScrollPane(page);
        pane.setPreferredSize(REPORT_SIZE);
        DialogDescriptor descriptor = new DialogDescriptor(pane, say("Runs.reportTitle"), false, null);
        Form form = new Form("window");
        JButton copyMethods = form.button("copyMethods", () -> Dialogs.copy(methods));
        copyMethods.setEnabled(!methods.isEmpty());
        JButton close = form.button("close", () -> {});
        descriptor.setOptions(new Object[] {
            form.button(
                    "saveReport",
                    () -> Dialogs.fileToSave(descriptor.getTitle(), "nabla-report.html")
                            .ifPresent(path -> TicketWork.inBackground(descriptor.getTitle(), work -> {
                                Overwriting.check(path, null, work);
                                WholeFile.writeText(path, out -> out.write(file.get()));
                            }))),
            form.button("copyReport", () -> {
                page.selectAll();
                page.copy();
                page.select(0, 0);
            }),
            copyMethods,
            close
        });
        descriptor.setClosingOptions(new Object[] {close});
        DialogDisplayer.getDefault().createDialog(descriptor).setVisible(true);
    }
}
