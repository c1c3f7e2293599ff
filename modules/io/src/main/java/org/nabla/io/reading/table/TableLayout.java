package org.nabla.io.reading.table;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Sampling;
import org.nabla.io.network.TypeColumns;
import org.nabla.io.reading.file.Limits;
import org.nabla.io.reading.file.ReadOption;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.io.reading.table.EndTitles.Pair;
import org.nabla.io.text.TypeValues;
import org.nabla.io.text.Words;

/**
 * How a table is read: its header, its ends and its type. The user's word goes first, then a known export's, then a
 * guess.
 */
public final class TableLayout {
    /** Cytoscape's name for an edge. */
    static final Pattern EDGE_NAME = Pattern.compile("(.+?) \\((.*)\\) (.+)");

    private static final int SAMPLE = 20_000;
    private static final int MOST_RIVALS = 2;

    final Grid grid;
    final Header header;
    final DatabaseFormat export;
    /** The row after the last edge. */
    final int end;

    final @Nullable Pair names;

    private final List<String> titles;
    private final BitSet times = new BitSet();
    private final int source;
    private final int target;
    private final int type;
    private final @Nullable String question;

    public TableLayout(Grid grid, ReadOptions options) {
        this.grid = grid;
        if (grid.width() < 2) {
            throw unusable("TableLayout.oneColumn");
        }
        if (grid.width() > Limits.COLUMNS + 2) {
            throw unusable("Grid.tooManyColumns", Limits.COLUMNS);
        }
        header = new Header(
                grid,
                options.isOn(ReadOption.HEADER),
                Stream.of(ReadOption.SOURCE_COLUMN, ReadOption.TARGET_COLUMN)
                        .flatMap(option -> options.get(option).stream())
                        .filter(name -> !name.matches("#?\\d+|column \\d+"))
                        .map(EndTitles::word)
                        .collect(toList()));
        export = DatabaseFormat.of(grid, header);
        List<String> usual = header.row < 0 ? export.list("titles") : List.of();
        titles = IntStream.range(0, header.titles.size())
                .mapToObj(i -> i < usual.size() ? usual.get(i) : header.titles.get(i))
                .collect(toCollection(ArrayList::new));
        if (titles.size() < 2) {
            throw unusable("TableLayout.oneTitle");
        }
        String section = export.fact("nodeSection").orElse(null);
        end = Indices.find(
                grid.size(),
                grid.size(),
                row -> row >= header.firstData && grid.cell(row, 0).equalsIgnoreCase(section));
        int[] rows = Sampling.spread(header.dataRows(end), SAMPLE);
        List<ColumnSample> columns = samples(rows, options);
        List<Pair> titled = header.row < 0 ? List.of() : EndTitles.pairs(titles);
        EndGuess guess = new EndGuess(columns, titled);
        int joined = titled.isEmpty() && rows.length > 0 ? joinedEnds(columns) : -1;
        boolean triples = header.row < 0
                && typeStandsBetweenEnds(
                        columns.subList(0, times.get(columns.size() - 1) ? columns.size() - 1 : columns.size()));
        int statedSource = stated(options, ReadOption.SOURCE_COLUMN)
                .orElse(triples ? 0 : Math.max(joined, export.column("source", titles)));
        int statedTarget = stated(options, ReadOption.TARGET_COLUMN)
                .orElse(triples ? 2 : Math.max(joined, export.column("target", titles)));
        if (statedSource >= 0) {
            source = statedSource;
        } else {
            source = statedTarget == guess.ends.source ? guess.ends.target : guess.ends.source;
        }
        if (statedTarget >= 0) {
            target = statedTarget;
        } else {
            target = source == guess.ends.target ? guess.ends.source : guess.ends.target;
        }
        if (source == target && source != joined) {
            throw unusable("TableLayout.sameEnds", titles.get(source));
        }
        names = source == guess.ends.source && target == guess.ends.target ? guess.names : null;
        String typeColumn = options.typeColumn();
        if (typeColumn != null) {
            type = find(typeColumn);
        } else if (export.column("type", titles) >= 0) {
            type = export.column("type", titles);
        } else if (triples && source == 0 && target == 2) {
            type = 1;
        } else {
            type = header.row < 0 ? untitledType(columns) : layerOfSource(titled);
        }
        if (type == source || type == target) {
            throw unusable("TableLayout.endIsType", titles.get(type));
        }
        // One end that the guess did not have says that the guess is wrong, and nothing about the other end.
        int only = Math.max(statedSource, statedTarget);
        boolean belied = only >= 0 && only != guess.ends.source && only != guess.ends.target;
        if ((statedSource < 0 || statedTarget < 0) && (belied || !guess.rivals.isEmpty())) {
            question = doubt(guess);
        } else {
            question =
                    header.doubtful ? say("TableLayout.ambiguousHeader", Words.quote(grid.row(header.row), 4)) : null;
        }
    }

    /** The column of names such as "A (pp) B", or -1. */
    private static int joinedEnds(List<ColumnSample> columns) {
        return Indices.find(
                columns.size(), -1, i -> Arrays.stream(columns.get(i).cells).allMatch(EDGE_NAME.asMatchPredicate()));
    }

    /** A first column of ticks gets a title that says so. */
    private List<ColumnSample> samples(int[] rows, ReadOptions options) {
        List<ColumnSample> columns = IntStream.range(0, titles.size())
                .mapToObj(column -> new ColumnSample(grid, rows, column, false))
                .collect(toCollection(ArrayList::new));
        for (int time : TimePlaces.of(columns, titles, header.row >= 0, options.timeColumns())) {
            columns.set(time, new ColumnSample(grid, rows, time, true));
            times.set(time);
            if (header.row < 0
                    && !columns.get(time).holdsTimes()
                    && options.timeColumns().isEmpty()) {
                titles.set(time, "time");
            }
        }
        return columns;
    }

    /** Multilayer tables give a layer at each end. */
    private static int layerOfSource(List<Pair> titled) {
        return titled.stream()
                .filter(pair -> pair.stem.equals("layer") && titled.size() > 1)
                .mapToInt(pair -> pair.source)
                .findFirst()
                .orElse(-1);
    }

    /** Triples with a few words in the middle, or node, layer, node, layer, where most edges stay in their layer. */
    private static boolean typeStandsBetweenEnds(List<ColumnSample> columns) {
        if (columns.size() < 3 || columns.size() > 5) {
            return false;
        }
        ColumnSample middle = columns.get(1);
        boolean fewer = 2 * middle.values.size()
                <= Math.min(columns.get(0).values.size(), columns.get(2).values.size());
        IntPredicate staysInLayer = row -> middle.cells[row].equals(columns.get(3).cells[row]);
        return fewer
                && columns.get(0).couldBeEnd()
                && columns.get(2).couldBeEnd()
                && (columns.size() == 3
                        ? !middle.numeric
                                && middle.overlap(columns.get(0)) + middle.overlap(columns.get(2)) == 0
                                && columns.get(0).numeric == columns.get(2).numeric
                        : 2 * Indices.count(middle.cells.length, staysInLayer) > middle.cells.length);
    }

    public static boolean namesEnds(Collection<String> titles) {
        return !EndTitles.pairs(List.copyOf(titles)).isEmpty();
    }

    /** Whether a column is known to hold the types, or has a title that says so. */
    public boolean namesType() {
        return type >= 0
                || titles.stream()
                        .map(EndTitles::word)
                        .anyMatch(word -> TypeColumns.isTypeWord(word) || word.matches("kind|label"));
    }

    private int find(String name) {
        int titled = IntStream.range(0, titles.size())
                .filter(i -> titles.get(i).equalsIgnoreCase(TypeValues.trim(name)))
                .boxed()
                .min(Comparator.comparing(i -> !titles.get(i).equals(name)))
                .orElse(-1);
        int numbered = name.matches("#?\\d{1,4}") ? Integer.parseInt(name.replace("#", "")) - 1 : -1;
        if (titled >= 0) {
            return titled;
        } else if (numbered >= 0) {
            return numbered < titles.size() ? numbered : -1;
        }
        return name.startsWith("#") ? find(name.substring(1)) : -1;
    }

    private Optional<Integer> stated(ReadOptions options, ReadOption option) {
        return options.get(option).map(name -> {
            if (find(name) < 0) {
                throw unusable("TableLayout.unknownColumn", name, option.flag(), Words.quote(titles, titles.size()));
            }
            return find(name);
        });
    }

    /** The one column of words that repeat; or, in a multiplex list of numbers, the layer before the ends. */
    private int untitledType(List<ColumnSample> columns) {
        int[] words = Indices.where(
                columns.size(),
                i -> i != source
                        && i != target
                        && !times.get(i)
                        && !columns.get(i).numeric
                        && columns.get(i).filled > 0
                        && 2 * columns.get(i).values.size() <= columns.get(i).filled);

        if (words.length == 1) {
            return words[0];
        }
        return words.length == 0
                        && source == 1
                        && target == 2
                        && columns.get(0).numeric
                        && !columns.get(0).counter
                        && !times.get(0)
                ? 0
                : -1;
    }

    private String doubt(EndGuess guess) {
        String readings = Stream.concat(
                        Stream.of(guess.ends), guess.rivals.stream().limit(MOST_RIVALS))
                .map(pair -> say("TableLayout.columnPair", titles.get(pair.source), titles.get(pair.target)))
                .distinct()
                .collect(joining(", or "));
        return say(
                "TableLayout.ambiguousEnds",
                readings,
                grid.row(Math.max(0, header.row < 0 ? header.firstData : header.row)));
    }

    public List<String> titles() {
        return List.copyOf(titles);
    }

    public boolean hasTitledEnds() {
        return hasHeader() && !EndTitles.pairs(titles).isEmpty();
    }

    public boolean hasHeader() {
        return header.row >= 0;
    }

    /** The first few rows of data, each with a cell for every title. */
    public List<List<String>> firstRows(int most) {
        return Arrays.stream(header.dataRows(end))
                .limit(most)
                .mapToObj(row -> IntStream.range(0, titles.size())
                        .mapToObj(column -> grid.cell(row, column))
                        .collect(toList()))
                .collect(toList());
    }

    public int source() {
        return source;
    }

    /** The same as the source where one column holds names such as "A (pp) B". */
    public int target() {
        return target;
    }

    /** -1 if the type column is left to be found by its title and values. */
    public int type() {
        return type;
    }

    /** What the user has to settle before the table can be read. */
    public Optional<String> question() {
        return Optional.ofNullable(question);
    }
}
