package org.nabla.plugin.importer;

import static java.util.stream.Collectors.toList;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.plugin.text.TypeValues;

/** Reads Cytoscape's SIF: each line is a node, or a source, an interaction and one or more targets. */
final class SifReader {
    private SifReader() {}

    static Draft read(InputFile file, Work work) throws IOException {
        Draft draft = new Draft();
        DraftColumn interaction = Draft.addColumn(draft.edgeColumns, "interaction");
        interaction.declared = ValueType.TEXT;
        // As in Cytoscape, names may hold spaces only in a file with tabs.
        Pattern separator = Pattern.compile(file.start().contains("\t") ? "\t" : " +");
        try (BufferedReader text = file.text(work)) {
            int number = 0;
            for (String line = text.readLine(); line != null; line = text.readLine()) {
                number++;
                List<String> fields = separator
                        .splitAsStream(line.strip())
                        .map(TypeValues::trim)
                        .collect(toList());
                if (fields.size() == 2) {
                    throw new UnusableInputException("Line " + number
                            + ": a SIF line needs a source, an interaction and a target, but this one has two fields.");
                } else if (!line.isBlank()) {
                    draft.node(fields.get(0));
                    fields.stream()
                            .skip(2)
                            .filter(target -> !target.isEmpty())
                            .forEach(target -> interaction.set(draft.addEdge(fields.get(0), target), fields.get(1)));
                }
            }
        }
        return draft;
    }
}
