package org.nabla.cli.output;

import static org.nabla.io.text.Texts.say;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import org.gephi.graph.api.TimeFormat;
import org.gephi.io.exporter.plugin.ExporterGEXF;
import org.gephi.project.api.Workspace;
import org.nabla.plugin.gephi.graph.Workspaces;

/** Gephi's GEXF exporter, made to report the failures that it only logs. */
final class GexfOutput {
    private GexfOutput() {}

    static void write(Workspace workspace, Writer out) throws IOException {
        ExporterGEXF exporter = new ExporterGEXF();
        exporter.setWorkspace(workspace);
        // The schema spells it dateTime, and Gephi writes it in lower case.
        boolean misspelt = Workspaces.model(workspace).getTimeFormat() == TimeFormat.DATETIME;
        // NetworkX takes the title "key" for its own argument, and fails.
        boolean keyed = Workspaces.model(workspace).getEdgeTable().toList().stream()
                .anyMatch(column -> column.getTitle().equals("key"));
        StringWriter draft = new StringWriter();
        exporter.setWriter(misspelt || keyed ? draft : out);
        // The only metadata is today's date, and the same input has to give the same bytes.
        exporter.setExportMeta(false);
        try {
            LoggedFailures.rethrow(exporter::execute);
            out.write(draft.toString()
                    .replaceFirst("timeformat=\"datetime\"", "timeformat=\"dateTime\"")
                    .replaceAll("(<attribute id=\"[^\"]*\" title=\")key\"", "$1original key\""));
        } catch (IOException e) {
            // The XML writer has no exception of its own for a character that XML cannot hold.
            throw String.valueOf(e.getMessage()).startsWith("Invalid")
                    ? new IOException(say("GexfOutput.controlCharacter"), e)
                    : e;
        }
    }
}
