package org.nabla.io.reading.table;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.core.math.Indices;
import org.nabla.io.reading.file.InputFile;
import org.nabla.io.text.Words;

/**
 * Reads CSV and its relatives. The separator is the one that reveals a header, or else splits the lines most evenly.
 */
public final class DelimitedText {
    private static final String SEPARATORS = "\t,;|";
    private static final int SAMPLE = 200;
    /** A separator has to be on this share of the lines. */
    private static final double MOST_LINES = 0.6;

    /** The first line of a format that allows any white space between its values. */
    private static final Pattern KONECT = Pattern.compile("%\\s*(a?sym|bip)\\s");

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"(?!\\S)|(\\S+)");

    private static final Pattern WORD_OR_CELL = Pattern.compile("\"([^\"]*)\"|([^\\s,]+)");

    private DelimitedText() {}

    /** The separator is told from the text unless it is stated. A space stands for any run of white space. */
    public static Grid read(InputFile file, @Nullable Character stated, Work work) throws IOException {
        char separator = stated == null ? separator(file.start()) : stated;

        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .build();
        try {
            return read(file, format, work);
        } catch (BadQuotes e) {
            if (separator != '\t') {
                throw new UnusableInputException(String.valueOf(e.getMessage()), e);
            }
            // Many programs write tab-separated files in which a quote is an ordinary character.
            return read(file, format.builder().setQuote(null).build(), work);
        }
    }

    /** The words of a line; quotes hold several together. */
    public static List<String> words(String line) {
        return found(WORD, line);
    }

    /** As UCINET and NetDraw take a line: commas separate like spaces. */
    public static List<String> wordsOrCells(String line) {
        return found(WORD_OR_CELL, line);
    }

    private static List<String> found(Pattern word, String line) {
        return word.matcher(line).results().map(Words::firstGroup).collect(toList());
    }

    private static List<String> split(String line, char separator) {
        return separator == ' ' ? words(line) : List.of(line.split(Pattern.quote(String.valueOf(separator)), -1));
    }

    private static char separator(String start) {
        if (KONECT.matcher(start).lookingAt()) {
            return ' ';
        }
        List<String> all =
                start.lines().filter(line -> !line.isBlank()).limit(SAMPLE).collect(toList());
        List<String> plain = all.stream().filter(line -> !Grid.isMarked(line)).collect(toList());
        List<String> lines = (plain.isEmpty() ? all : plain)
                .stream().map(line -> QUOTED.matcher(line).replaceAll("x")).collect(toList());
        ToDoubleFunction<Character> evenness = separator -> lines.stream()
                .map(line -> split(line, separator).size())
                .filter(count -> count > 1)
                .collect(groupingBy(count -> count, counting()))
                .entrySet()
                .stream()
                .mapToDouble(entry -> entry.getValue() + 1 - 1.0 / entry.getKey())
                .max()
                .orElse(0);
        Predicate<Character> revealsHeader = separator -> all.stream()
                .limit(Header.MOST_TITLE_ROWS)
                .anyMatch(line -> !EndTitles.pairs(split(line, separator)).isEmpty());
        Predicate<Character> isOnMostLines = separator ->
                Indices.count(lines.size(), i -> lines.get(i).indexOf(separator) >= 0) >= MOST_LINES * lines.size();
        return SEPARATORS
                .chars()
                .mapToObj(separator -> (char) separator)
                .filter(separator -> evenness.applyAsDouble(separator) > 0
                        && (revealsHeader.test(separator) || isOnMostLines.test(separator)))
                // Text seldom holds a tab, so one on every line is the separator, whatever the cells look like.
                .max(Comparator.comparing((Character separator) -> separator == '\t'
                                && lines.stream().allMatch(line -> line.strip().indexOf('\t') > 0))
                        .thenComparing(revealsHeader::test)
                        .thenComparing(separator -> separator == '\t')
                        .thenComparingDouble(evenness))
                .orElse(' ');
    }

    private static Grid read(InputFile file, CSVFormat format, Work work) throws IOException {
        Grid grid = new Grid(Grid.LINE);
        char separator = format.getDelimiterString().charAt(0);
        try (BufferedReader text = file.text(work)) {
            long done = 0;
            // Comments at the top may hold quotes that never close.
            for (int first = peek(text);
                    first >= 0 && (separator == ' ' || first == '#' || first == '%');
                    first = peek(text)) {
                String line = text.readLine();
                grid.add(++done, separator == ' ' ? words(line) : cellsOfComment(line, format));
            }
            CSVParser parser = format.parse(text);
            Iterator<CSVRecord> records = parser.iterator();
            for (long line = 1; hasNext(records, done + line); line = parser.getCurrentLineNumber() + 1) {
                List<String> cells = records.next().toList();
                if (parser.getCurrentLineNumber() > line
                        && IntStream.range(0, cells.size()).anyMatch(column -> holdsRows(cells, column, separator))) {
                    throw new BadQuotes(done + line);
                }
                grid.add(done + line, cells);
            }
        }
        return grid;
    }

    private static List<String> cellsOfComment(String line, CSVFormat format) {
        try (CSVParser parser = CSVParser.parse(line, format)) {
            return parser.getRecords().get(0).toList();
        } catch (IOException | UncheckedIOException | IllegalStateException e) {
            return split(line, format.getDelimiterString().charAt(0));
        }
    }

    private static int peek(BufferedReader text) throws IOException {
        text.mark(2);
        int letter = text.read();
        text.reset();
        return letter;
    }

    /** Commons CSV reports a bad quote as an IOException, in a wrapper that differs between its versions. */
    private static boolean hasNext(Iterator<CSVRecord> records, long line) {
        try {
            return records.hasNext();
        } catch (IllegalStateException | UncheckedIOException e) {
            throw e.getCause() instanceof IOException ? new BadQuotes(line) : e;
        }
    }

    private static final class BadQuotes extends RuntimeException {
        private static final long serialVersionUID = 1L;

        BadQuotes(long line) {
            super(say("DelimitedText.openQuote", line));
        }
    }

    /** Whether the lines of a quoted cell look like rows of the table, as they do between two stray quotes. */
    private static boolean holdsRows(List<String> cells, int column, char separator) {
        long[] counts = cells.get(column)
                .lines()
                .mapToLong(
                        line -> line.chars().filter(sign -> sign == separator).count())
                .toArray();
        long usual = cells.size() - 1L;
        long usualLines = Arrays.stream(counts).filter(count -> count == usual).count();
        if (counts.length < 2 || Arrays.stream(counts).sum() == 0) {
            return false;
        }
        return separator == '\t'
                || (counts[0] == usual - column && counts[counts.length - 1] == column)
                || (counts.length > usual + 2 && 2 * usualLines > counts.length);
    }
}
