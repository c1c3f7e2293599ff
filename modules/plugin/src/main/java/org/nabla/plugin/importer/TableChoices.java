package org.nabla.plugin.importer;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.labels.EdgeTypes;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.TypeColumns;
import org.nabla.io.reading.NetworkSource;
import org.nabla.io.reading.draft.NetworkTable;
import org.nabla.io.reading.file.ReadOption;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.io.reading.file.Shape;
import org.nabla.io.reading.table.ShapedTable;
import org.nabla.io.reading.table.TableLayout;
import org.nabla.io.text.OpenQuestion;
import org.nabla.io.text.Words;

/** The state behind the preview of a table: the user's choices so far, and what they come to. It needs no display. */
final class TableChoices {
    static final int ROWS_SHOWN = 8;

    final ReadOptions options;
    final TableLayout layout;
    final Shape shape;
    /** Empty for several sheets that are read as one network. */
    final String sheet;
    /** What Nabla could not tell, before it took its best guess. */
    final boolean guessed;

    final @Nullable NetworkTable result;
    final String summary;
    final boolean asksDateOrder;
    /** -1 if no column is evidently the type. */
    final int type;

    /** The file has to be a table. An ambiguous one is read by the likelier guess. */
    TableChoices(NetworkSource source, ReadOptions options, Work work) {
        this.options = options;
        List<String> sheets = source.edgeSheets(options, work);
        sheet = sheets.size() > 1 ? "" : sheets.get(0);
        ShapedTable shaped = source.table(options, work).orElseThrow();
        TableLayout first = shaped.layout();
        guessed = shaped.question().isPresent();
        shape = shaped.shape();
        layout = first;
        ReadOptions settled = options.with(ReadOption.SHAPE, shape);
        if (shape == Shape.EDGES) {
            settled = settled.switched(ReadOption.HEADER, first.hasHeader())
                    .ends(number(first.source()), number(first.target()));
        }
        NetworkTable table = null;
        String text;
        String typeTitle = "";
        boolean undated = false;
        try {
            table = source.read(guessed ? settled : options, work);
            List<DataColumn> candidates = TypeColumns.candidates(table);
            typeTitle = candidates.isEmpty() ? "" : candidates.get(0).title();
            text = say(
                    "TableChoices.summary",
                    table.nodeCount(),
                    table.edgeCount(),
                    table.direction()
                            + (table.times().isEmpty()
                                    ? ""
                                    : say(
                                            "TableChoices.dated",
                                            table.times().words(table.times().first()),
                                            table.times().words(table.times().last()))),
                    candidates.isEmpty()
                            ? say("TableChoices.untyped")
                            : say(
                                    "TableChoices.typed",
                                    new EdgeTypes(candidates.get(0), work)
                                            .knownByDefault()
                                            .size()),
                    String.join(" ", table.notes()));
        } catch (UnusableInputException e) {
            text = String.valueOf(e.getMessage());
            undated = OpenQuestion.behind(e)
                    .filter(question -> question.topic == OpenQuestion.Topic.DATE_ORDER)
                    .isPresent();
        }
        asksDateOrder = undated;
        result = table;
        summary = text;
        type = first.titles().stream()
                .map(title -> title.toLowerCase(Locale.ROOT))
                .collect(toList())
                .indexOf(typeTitle.toLowerCase(Locale.ROOT));
    }

    static String number(int column) {
        return "#" + (column + 1);
    }

    /** The column's title, with the part that it plays. */
    String heading(int column) {
        String title = Words.shortened(layout.titles().get(column), 30);
        if (column == layout.source()) {
            return say("TableChoices.sourceHeading", title);
        } else if (column == layout.target()) {
            return say("TableChoices.targetHeading", title);
        } else if (column == type) {
            return say("TableChoices.typeHeading", title);
        }
        return isTime(column) ? say("TableChoices.timeHeading", title) : title;
    }

    boolean isMarked(int column) {
        return column == layout.source() || column == layout.target() || column == type || isTime(column);
    }

    private boolean isTime(int column) {
        return result != null
                && result.edgeColumns().stream()
                        .anyMatch(own -> result.times().comesFrom(own)
                                && own.isNamed(layout.titles().get(column)));
    }
}
