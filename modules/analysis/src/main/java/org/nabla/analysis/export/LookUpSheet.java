package org.nabla.analysis.export;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.nabla.analysis.cards.DrawNotes;
import org.nabla.analysis.cards.Question;
import org.nabla.analysis.run.Outcome;
import org.nabla.analysis.study.Sheet;
import org.nabla.core.Work;
import org.nabla.core.answers.NextCheck;
import org.nabla.io.network.CheckedTypes;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.Network;
import org.nabla.io.text.CsvText;
import org.nabla.io.text.TypeValues;
import org.nabla.io.text.WholeFile;

/** Edges to look up, as a table with an empty column for the answers. */
public final class LookUpSheet {
    /** Forty look-ups settle most networks. */
    public static final int ROWS = 40;

    private final Path file;
    private final List<NextCheck> checks;
    private final Outcome asked;

    public LookUpSheet(Outcome outcome, Path file, Work work) {
        this.file = file;
        checks = outcome.conclusions().nextChecks(ROWS, Set.of(), null);
        asked = outcome.with(
                outcome.study().asking(checks.stream().map(check -> check.edge).collect(toList()), Sheet.nameOf(file)),
                work);
    }

    /** The result once the study knows of these questions, with their cards frozen. */
    public Outcome asked() {
        return asked;
    }

    /** A workbook if the name ends in .xlsx, and else CSV. */
    public void write() {
        Network data = asked.data();
        DataColumn types = asked.graph().types().column();
        DrawNotes draws = new DrawNotes(asked);
        List<String> titles = new ArrayList<>(
                List.of("id", "source", "target", "source_label", "target_label", "type", DataColumn.CHECKED, "why"));
        List<DataColumn> own = data.ownColumns(types);
        own.forEach(column -> titles.add(column.title()));
        titles.add(DataColumn.DRAW);
        Stream.of("source.", "target.")
                .forEach(end -> data.nodeColumns().forEach(column -> titles.add(end + column.title())));
        List<List<String>> rows = new ArrayList<>(List.of(CsvText.distinct(titles.stream())));
        for (NextCheck check : checks) {
            int edge = check.edge;
            List<Integer> ends = List.of(data.source(edge), data.target(edge));
            rows.add(Stream.of(
                            Stream.of(data.edgeId(edge)),
                            ends.stream().map(data::nodeId),
                            ends.stream().map(data::nodeName),
                            Stream.of(
                                    TypeValues.text(types.cell(edge)),
                                    "",
                                    Question.of(asked, check).why()),
                            own.stream().map(column -> TypeValues.text(column.cell(edge))),
                            Stream.of(draws.of(edge)),
                            ends.stream()
                                    .flatMap(node -> data.nodeColumns().stream()
                                            .map(column -> TypeValues.text(column.cell(node)))))
                    .flatMap(cells -> cells)
                    .collect(toList()));
        }
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
            List<String> choices = Stream.of(
                            asked.newNames(),
                            asked.graph().known(),
                            List.of(CheckedTypes.CANNOT_TELL, CheckedTypes.NO_SUCH_EDGE))
                    .flatMap(List::stream)
                    .collect(toList());
            WholeFile.write(
                    file, out -> new WorkbookWriter(rows, titles.indexOf(DataColumn.CHECKED), choices).write(out));
        } else {
            WholeFile.writeText(
                    file,
                    out -> out.write(CsvText.BYTE_ORDER_MARK
                            + rows.stream().map(CsvText::line).collect(joining())));
        }
    }
}
