package org.nabla.plugin.importer;

import static java.util.stream.Collectors.toList;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;

/** Reads CSV and its relatives. The separator is the one that reveals a header. */
final class DelimitedText {
    private static final String SEPARATORS = "\t,;| ";

    private DelimitedText() {}

    static Draft read(InputFile file, Work work) throws IOException {
        char separator = separator(file.start());
        try {
            return read(file, format(separator), work);
        } catch (BadQuotes e) {
            if (separator != '\t') {
                throw new UnusableInputException(String.valueOf(e.getMessage()), e);
            }
            // Many programs write tab-separated files in which a quote is an ordinary character.
            return read(file, format(separator).builder().setQuote(null).build(), work);
        }
    }

    private static CSVFormat format(char separator) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != '\t' && separator != ' ')
                .build();
    }

    private static char separator(String start) {
        List<String> lines = start.lines()
                .filter(line -> !line.isBlank())
                .limit(EdgeTable.MOST_TITLE_ROWS + 1L)
                .collect(toList());
        // Spaces come last, because a title such as "from gene to gene" would pass for a header.
        for (int i = 0; i < SEPARATORS.length(); i++) {
            char separator = SEPARATORS.charAt(i);
            if (lines.stream()
                    .map(line -> List.of(line.split(Pattern.quote(String.valueOf(separator)), Limits.COLUMNS)))
                    .anyMatch(cells -> TableHeader.of(cells).isPresent())) {
                return separator;
            }
        }
        return (char) SEPARATORS
                .chars()
                .filter(separator -> lines.stream().limit(1).anyMatch(line -> line.indexOf(separator) >= 0))
                .findFirst()
                .orElse(',');
    }

    private static Draft read(InputFile file, CSVFormat format, Work work) throws IOException {
        EdgeTable table = new EdgeTable("Line");
        boolean spaced = format.getDelimiterString().equals(" ");
        boolean tabbed = format.getDelimiterString().equals("\t");
        try (BufferedReader text = file.text(work);
                CSVParser parser = format.parse(text)) {
            Iterator<CSVRecord> records = parser.iterator();
            for (long line = 1; table.wantsMore() && hasNext(records, line); line = parser.getCurrentLineNumber() + 1) {
                List<String> cells = records.next().toList();
                if (tabbed
                        && parser.getCurrentLineNumber() > line
                        && cells.stream()
                                .anyMatch(cell ->
                                        cell.contains("\t") && cell.lines().count() > 1)) {
                    throw new BadQuotes(line);
                }
                table.add(
                        line,
                        spaced ? cells.stream().filter(cell -> !cell.isEmpty()).collect(toList()) : cells);
            }
        }
        return table.finish();
    }

    private static boolean hasNext(Iterator<CSVRecord> records, long line) throws IOException {
        try {
            return records.hasNext();
        } catch (IllegalStateException | UncheckedIOException e) {
            if (e.getCause() instanceof IOException
                    && !String.valueOf(e.getCause().getMessage()).matches("(?is).*encapsulated token.*")) {
                throw (IOException) e.getCause();
            }
            throw e.getCause() instanceof IOException ? new BadQuotes(line) : e;
        }
    }

    private static final class BadQuotes extends RuntimeException {
        private static final long serialVersionUID = 1L;

        BadQuotes(long line) {
            super("Line " + line + ": a quote is opened but not closed at the end of its value. A quote "
                    + "inside a quoted value must be doubled.");
        }
    }
}
