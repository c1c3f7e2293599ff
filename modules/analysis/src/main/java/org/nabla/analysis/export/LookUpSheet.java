package org.nabla.analysis.export;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.nabla.analysis.result.QuestionOrder;
import org.nabla.analysis.result.Result;
import org.nabla.analysis.study.QuestionCode;
import org.nabla.analysis.summary.DrawNotes;
import org.nabla.analysis.summary.Question;
import org.nabla.core.Work;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.Network;
import org.nabla.io.text.CsvText;
import org.nabla.io.text.TypeValues;

/** Edges to look up, as a table with an empty column for the answers. */
public final class LookUpSheet {

    private final Path file;
    private final Map<Integer, String> reasons;
    private final Result asked;

    public LookUpSheet(Result result, Path file, Work work) {
        this.file = file;
        reasons = new QuestionOrder(result)
                .nextSheet().stream()
                        .collect(toMap(
                                check -> check.edge,
                                check -> Question.of(result, check).why(),
                                (one, same) -> one,
                                LinkedHashMap::new));
        asked = result.with(result.study().asking(reasons, String.valueOf(file.getFileName())), work);
    }

    /** The result once the study knows of these questions, with their cards frozen. */
    public Result asked() {
        return asked;
    }

    /** A workbook if the name ends in .xlsx, and else CSV. */
    public void write() {
        Network data = asked.data();
        DataColumn types = asked.graph().types().column();
        DrawNotes draws = new DrawNotes(asked);
        List<String> titles = new ArrayList<>(List.of(
                "id",
                "source",
                "target",
                "source_label",
                "target_label",
                "type",
                DataColumn.CHECKED,
                "why",
                QuestionCode.TITLE));
        List<DataColumn> own = data.ownColumns(types);
        own.forEach(column -> titles.add(column.title()));
        titles.add(DataColumn.DRAW);
        Stream.of("source.", "target.")
                .forEach(end -> data.nodeColumns().forEach(column -> titles.add(end + column.title())));
        List<List<String>> rows = new ArrayList<>(List.of(CsvText.distinct(titles.stream())));
        for (int edge : reasons.keySet()) {
            List<Integer> ends = List.of(data.source(edge), data.target(edge));
            rows.add(Stream.of(
                            Stream.of(data.edgeId(edge)),
                            ends.stream().map(data::nodeId),
                            ends.stream().map(data::nodeName),
                            Stream.of(
                                    TypeValues.text(types.cell(edge)),
                                    "",
                                    reasons.getOrDefault(edge, ""),
                                    QuestionCode.next(asked.study(), edge)),
                            own.stream().map(column -> TypeValues.text(column.cell(edge))),
                            Stream.of(draws.of(edge)),
                            ends.stream()
                                    .flatMap(node -> data.nodeColumns().stream()
                                            .map(column -> TypeValues.text(column.cell(node)))))
                    .flatMap(cells -> cells)
                    .collect(toList()));
        }
        TableFile.writeForm(
                file, rows, DataColumn.CHECKED, asked.study().vocabulary().choices(), true);
    }
}
