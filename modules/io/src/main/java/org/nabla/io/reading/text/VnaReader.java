package org.nabla.io.reading.text;

import static org.nabla.io.text.Texts.unusable;

import java.io.IOException;
import java.util.Locale;
import org.nabla.core.Work;
import org.nabla.io.reading.draft.Draft;
import org.nabla.io.reading.file.InputFile;
import org.nabla.io.reading.file.Lines;
import org.nabla.io.reading.file.ReadOption;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.io.reading.table.DelimitedText;
import org.nabla.io.reading.table.Grid;
import org.nabla.io.reading.table.NodeTable;
import org.nabla.io.reading.table.ShapedTable;

/** Reads NetDraw's VNA: a table of nodes and one of ties, whose columns may each be a relation. */
public final class VnaReader {
    private final Grid nodes = new Grid("Node");
    private final Grid ties = new Grid("Tie");
    private String section = "";

    private VnaReader() {}

    public static Draft read(InputFile file, ReadOptions options, Work work) throws IOException {
        VnaReader reader = new VnaReader();
        Lines.each(file, "//", work.part(0, 0.5), reader::take);
        if (reader.ties.size() == 0) {
            throw unusable("VnaReader.noTies");
        }
        Draft draft = ShapedTable.of(
                        reader.ties, options.switched(ReadOption.HEADER, true).ends("#1", "#2"))
                .read(work.part(0.5, 1));
        if (reader.nodes.size() > 1) {
            NodeTable.join(reader.nodes, draft);
        }
        return draft;
    }

    /** The sections of properties only say how NetDraw draws. */
    private void take(String line) {
        if (line.startsWith("*")) {
            section = line.toLowerCase(Locale.ROOT);
        } else if (section.contains("data")) {
            Grid grid = section.contains("node") ? nodes : ties;
            grid.add(grid.size(), DelimitedText.wordsOrCells(line));
        }
    }
}
