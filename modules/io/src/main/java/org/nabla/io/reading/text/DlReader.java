package org.nabla.io.reading.text;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.unusable;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nabla.core.Work;
import org.nabla.io.reading.draft.Draft;
import org.nabla.io.reading.file.InputFile;
import org.nabla.io.reading.file.Lines;
import org.nabla.io.reading.table.DelimitedText;
import org.nabla.io.text.Numbers;

/** Reads UCINET's DL as full or half matrices, edge lists or node lists. Each matrix is one type. */
public final class DlReader {
    private static final Pattern DATA = Pattern.compile("(?i)\\bdata\\s*:");
    private static final Pattern LABELS =
            Pattern.compile("(?i)\\b(?:(row|col|column|level|matrix)\\s+)?labels\\s*(:|(?:=\\s*)?embedded\\s*:?)");
    private static final Pattern NODE_NUMBER = Pattern.compile("[1-9]\\d{0,8}");
    private static final Pattern MISSING = Pattern.compile("(?i)\\.?|na");
    private static final int MOST_NODES = 5_000_000;

    private final Draft draft = new Draft();
    private final StringBuilder header = new StringBuilder();
    private final Map<String, List<String>> labels = new HashMap<>();
    private final Set<String> embedded = new HashSet<>();
    private final List<String> waiting = new ArrayList<>();
    private final Map<String, String> spellings = new HashMap<>();
    private String format = "";
    private boolean diagonal;
    private int rows;
    private int columns;
    private int levels;
    private int level;
    private int row;
    private boolean columnsNamed;

    private DlReader() {}

    public static Draft read(InputFile file, Work work) throws IOException {
        DlReader reader = new DlReader();
        Lines.each(file, "//", work, reader::take);
        if (reader.format.isEmpty() || (!reader.isList() && reader.level < reader.levels)) {
            throw unusable("DlReader.cutShort");
        }

        return reader.draft;
    }

    private boolean isList() {
        return format.startsWith("e") || format.startsWith("n");
    }

    private void take(String line) {
        Matcher data = DATA.matcher(format.isEmpty() ? line : "");
        if (data.find()) {
            readHeader(header.append(line, 0, data.start()).toString());
            take(line.substring(data.end()).strip());
        } else if (format.isEmpty()) {
            header.append(line).append('\n');
        } else if (line.equals("!") || line.equals("|")) {
            level += isList() ? 1 : 0;
        } else if (isList() && !line.isEmpty()) {
            listed(DelimitedText.wordsOrCells(line));
        } else {
            DelimitedText.wordsOrCells(line).forEach(this::matrixValue);
        }
    }

    private static String setting(String text, String name, String otherwise) {
        Matcher found = Pattern.compile("(?i)\\b" + name + "[\\s=,]+(\\w+)").matcher(text);
        return found.find() ? found.group(1).toLowerCase(Locale.ROOT) : otherwise;
    }

    private static int size(String text) {
        if (!text.matches("[1-9]\\d{0,6}") || Integer.parseInt(text) > MOST_NODES) {
            throw unusable("DlReader.noSize");
        }
        return Integer.parseInt(text);
    }

    private void readHeader(String text) {
        List<MatchResult> lists = LABELS.matcher(text).results().collect(toList());
        for (int i = 0; i < lists.size(); i++) {
            String of = Objects.toString(lists.get(i).group(1), "")
                    .toLowerCase(Locale.ROOT)
                    .replace("column", "col")
                    .replace("matrix", "level");
            String names = text.substring(
                    lists.get(i).end(), i + 1 < lists.size() ? lists.get(i + 1).start() : text.length());
            for (String side : of.isEmpty() ? List.of("row", "col") : List.of(of)) {
                if (lists.get(i).group(2).equals(":")) {
                    labels.put(side, DelimitedText.wordsOrCells(names));
                } else {
                    embedded.add(side);
                }
            }
        }
        rows = size(setting(text, "nr", setting(text, "n", "")));
        columns = size(setting(text, "nc", setting(text, "n", "")));
        levels = size(setting(text, "n[ml]", "1"));
        diagonal = !setting(text, "diagonal", "").equals("absent");
        format = setting(text, "format", "fullmatrix");
        if (!format.matches("fullmatrix|fm|(lower|upper)half|[lu]h|(edgelist|nodelist|el|nl)[12]?")) {
            throw unusable("DlReader.otherFormat", format);
        }
        List<String> both = labels.getOrDefault("row", List.of());
        if (isTwoMode() && both.equals(labels.get("col"))) {
            // One list names the rows, and then the columns.
            labels.put("col", both.subList(Math.min(rows, both.size()), both.size()));
        }
        if (!embedded.contains("row")) {
            IntStream.range(0, rows).forEach(node -> draft.node(spelt(name("row", node))));
        }
    }

    private boolean isTwoMode() {
        return rows != columns || format.endsWith("2");
    }

    private String name(String side, int index) {
        boolean twoMode = isTwoMode();
        List<String> names = labels.getOrDefault(side, twoMode ? List.of() : labels.getOrDefault("row", List.of()));
        if (index < names.size()) {
            return names.get(index);
        }
        return (twoMode && side.equals("col") ? "column " : "") + (index + 1);
    }

    private String end(String side, String word) {
        if (!NODE_NUMBER.matcher(word).matches()) {
            return word;
        } else if (!embedded.contains(side)) {
            return name(side, Integer.parseInt(word) - 1);
        }
        return isTwoMode() && side.equals("col") ? "column " + word : word;
    }

    private void listed(List<String> words) {
        Lines.expect(words, format.startsWith("e") ? 2 : 1, format.startsWith("e") ? 3 : Integer.MAX_VALUE);
        String source = end("row", words.get(0));
        if (format.startsWith("e")) {
            edge(source, end("col", words.get(1)), words.size() > 2 ? words.get(2) : "1");
        } else {
            draft.node(spelt(source));
            words.stream().skip(1).forEach(target -> edge(source, end("col", target), "1"));
        }
    }

    /** A row of a matrix may run over any number of lines. */
    private void matrixValue(String word) {
        if (level >= levels) {
            throw unusable("DlReader.tooManyValues");
        }
        waiting.add(word);
        if (embedded.contains("col") && !columnsNamed) {
            columnsNamed = waiting.size() == columns;
            if (columnsNamed) {
                labels.put("col", List.copyOf(waiting));
                waiting.clear();
            }
            return;
        }
        int named = embedded.contains("row") ? 1 : 0;
        // Without a diagonal, the first row of a lower half has no value at all.
        if (row == 0 && named == 0 && !diagonal && format.startsWith("l")) {
            row++;
        }
        while (level < levels && waiting.size() == named + endColumn() - firstColumn() - (diagonal ? 0 : 1)) {
            String source = named > 0 ? waiting.get(0) : name("row", row);
            draft.node(spelt(source));
            Iterator<String> values = waiting.listIterator(named);
            columnsOfRow().forEach(column -> edge(source, name("col", column), values.next()));
            waiting.clear();
            row = (row + 1) % rows;
            level += row == 0 ? 1 : 0;
            columnsNamed &= row > 0;
        }
    }

    private int firstColumn() {
        return format.startsWith("u") ? row : 0;
    }

    private int endColumn() {
        return format.startsWith("l") ? row + 1 : columns;
    }

    private IntStream columnsOfRow() {
        return IntStream.range(firstColumn(), endColumn()).filter(column -> diagonal || column != row);
    }

    private void edge(String source, String target, String value) {
        if (!value.equals("0")
                && !Numbers.isZero(value)
                && !MISSING.matcher(value).matches()) {
            int edge = draft.addEdge(spelt(source), spelt(target));
            List<String> relations = labels.getOrDefault("level", List.of());
            String unnamed = levels > 1 ? Integer.toString(level + 1) : null;
            draft.edgeColumn("relation").set(edge, level < relations.size() ? relations.get(level) : unnamed);
            draft.edgeColumn("weight").set(edge, value);
            draft.undirected.set(edge, format.startsWith("l") || format.startsWith("u"));
        }
    }

    /** UCINET ignores the letter case of labels, so the first spelling stands for all. */
    private String spelt(String label) {
        return spellings.computeIfAbsent(label.toLowerCase(Locale.ROOT), unseen -> label);
    }
}
