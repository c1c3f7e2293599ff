package org.nabla.plugin.desktop.state;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.gephi.graph.api.GraphModel;
import org.nabla.analysis.export.ScoresCsv;
import org.nabla.analysis.figure.Figure;
import org.nabla.analysis.pipeline.Run;
import org.nabla.analysis.report.DetectionReport;
import org.nabla.core.Work;
import org.nabla.io.network.Network;
import org.nabla.io.text.WholeFile;
import org.nabla.plugin.gephi.graph.ProjectStudy;
import org.nabla.plugin.gephi.graph.Snapshot;
import org.nabla.plugin.gephi.opening.GraphMlOutput;
import org.nabla.plugin.gephi.session.Overwriting;
import org.nabla.plugin.gephi.session.Session;
import org.nabla.plugin.gephi.session.Sessions;

/** The files that a user leaves with. The command line writes them with the same code. */
public enum ExportFile {
    TABLE("-edges.csv"),
    WORKBOOK("-edges.xlsx"),
    GRAPHML("-network.graphml"),
    SVG("-figure.svg"),
    PDF("-figure.pdf"),
    PNG("-figure.png"),
    METHODS("-methods.txt"),
    REPORT("-report.html"),
    STUDY("-study.json");

    private final String ending;

    ExportFile(String ending) {
        this.ending = ending;
    }

    /** All files share the start of their names. */
    public Path file(Path start) {
        return start.resolveSibling(String.valueOf(start.getFileName())
                        .replaceFirst("(?i)\\.(csv|xlsx|graphml|svg|pdf|png|txt|html|json)$", "")
                + ending);
    }

    public static void write(
            Collection<ExportFile> wanted,
            Path start,
            Session session,
            GraphModel model,
            Function<Work, Figure> drawing,
            Work work) {
        Run run = session.run();
        wanted.forEach(part -> Overwriting.check(part.file(start), run.result().study(), work.nested()));
        Sessions.awaitWritten();
        Network whole = new Snapshot(model.getGraph());
        Figure figure = null;
        int done = 0;
        for (ExportFile part : wanted) {
            Path file = part.file(start);
            Work share = work.part((double) done / wanted.size(), (done + 1.0) / wanted.size());
            done++;
            if (part == TABLE || part == WORKBOOK) {
                ScoresCsv.of(run.result(), whole).write(file, true, share);
            } else if (part == GRAPHML) {
                WholeFile.writeText(file, out -> new GraphMlOutput(model, out).write(share));
            } else if (part == STUDY) {
                WholeFile.writeText(
                        file,
                        out -> out.write(ProjectStudy.json(
                                run.result().fit(), run.result().study())));
            } else if (part == METHODS || part == REPORT) {
                WholeFile.writeText(
                        file,
                        out -> out.write(
                                part == METHODS
                                        ? run.summary().methods() + "\n"
                                        : new DetectionReport(run, List.of()).standalone()));
            } else {
                figure = figure == null ? drawing.apply(share) : figure;
                figure.write(file, Figure.Format.valueOf(part.name()));
            }
        }
    }
}
