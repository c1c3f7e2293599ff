package org.nabla.analysis.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.types.TypeTable;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.core.study.Study;
import org.nabla.io.network.DataColumn;
import org.nabla.io.reading.NetworkSource;
import org.nabla.io.reading.file.FileFailures;
import org.nabla.io.reading.table.Grid;
import org.nabla.io.reading.xml.Xml;
import org.nabla.io.text.CsvText;

/** The one rule for every output: a study, or a file with answers or notes that this study lacks, is never replaced. */
public final class OverwriteGuard {
    /** Titles stand in the first bytes of a text file. */
    private static final int HEAD = 1 << 16;

    private static final Pattern STUDY = Pattern.compile("\\A\\W*\\{[^\\[]*\"" + StudyWriter.MARK + "\"");
    private static final Pattern GRAPH = Pattern.compile("<(graphml|gexf)\\b");
    private static final String OUR_TABLE = "id,source,target,type,nabla,d_top";

    private final Path file;
    private final @Nullable OpenStudy study;

    /** {@code study} has to be stored by the time that the file is written. Without one, any answer is lacking. */
    public OverwriteGuard(Path file, @Nullable OpenStudy study) {
        this.file = file;
        this.study = study;
    }

    /** Refuses the file unless it may be replaced. The parts of a Gephi project go to the two other checks. */
    public void check(Work work) {
        if (!Files.isRegularFile(file)) {
            return;
        }
        String head = FileFailures.naming(file, () -> {
            try (InputStream in = Files.newInputStream(file)) {
                // Dropping the zeros lets the letters of UTF-16 show too.
                return new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1).replace("\0", "");
            }
        });
        if (STUDY.matcher(head).find()) {
            throw unusable("OverwriteGuard.study", file);
        } else if (GRAPH.matcher(head).find()) {
            if (head.contains(DataColumn.CHECKED)) {
                checkAnswers(FileFailures.naming(file, this::answersOfGraph));
            }
        } else if (head.startsWith(OUR_TABLE) || head.startsWith(OUR_TABLE, "\u00ef\u00bb\u00bf".length())) {
            checkAnswers(FileFailures.naming(file, this::answersOfOurTable));
        } else if (head.startsWith("PK")
                || head.contains(TypeTable.READ_AS)
                || Sheet.TRACE.matcher(head).find()
                || head.matches("(?is)[^\\n]*\\b(checked|answers?)\\b.*")) {
            checkSheet(work);
        }
    }

    private void checkSheet(Work work) {
        Map<String, Grid> grids;
        try {
            grids = new NetworkSource(file, null).sheets(work);
        } catch (UnusableInputException e) {
            throw new UnusableInputException(say("OverwriteGuard.edited", file), e);
        }
        if (grids.values().stream().anyMatch(grid -> TypeTable.holdsDecisions(file, grid))) {
            throw unusable("OverwriteGuard.typeList", file);
        }
        Sheet sheet = new Sheet(file, grids);
        if (sheet.hasTitles()) {
            checkRows(sheet);
        } else if (grids.values().stream().anyMatch(Sheet::showsTraces)) {
            throw unusable("OverwriteGuard.edited", file);
        }
    }

    /** For the rows of a graph that have an answer, each as its id, source, target and answer. */
    public void checkAnswers(List<List<String>> answered) {
        Grid grid = new Grid("");
        answered.forEach(row -> grid.add(grid.size() + 1L, row));
        grid.addHeader(List.of("id", "source", "target", DataColumn.CHECKED));
        checkRows(new Sheet(file, Map.of("", grid)));
    }

    /** For a study that a project holds. */
    public void checkStudy(Study other) {
        OpenStudy own = study;
        Function<Study, Long> work = any -> any.cards.stream()
                        .filter(card -> any.log.edges().contains(card.edge(0)))
                        .count()
                + any.log.entries().size();
        refuseIf(
                own == null
                        ? work.apply(other) > 0
                        : work.apply(StudyMerge.of(own, other).study()) > work.apply(own.study()));
    }

    private void checkRows(Sheet sheet) {
        OpenStudy own = study;
        refuseIf(own == null ? !sheet.rows.isEmpty() : new SheetIntake(own, List.of(sheet)).unstored() > 0);
    }

    private void refuseIf(boolean lacking) {
        if (lacking) {
            throw unusable("OverwriteGuard.unstored", file);
        }
    }

    /** It may have a million rows, and so is not held. A column that the user has added to it holds notes. */
    private List<List<String>> answersOfOurTable() throws IOException {
        List<List<String>> answered = new ArrayList<>();
        try (CSVParser rows = CSVParser.parse(file, UTF_8, CSVFormat.DEFAULT)) {
            Iterator<CSVRecord> each = rows.iterator();
            List<String> titles = each.next().toList();
            int answer = titles.indexOf(DataColumn.CHECKED);
            OpenStudy own = study;
            boolean gainedNotes = own != null
                    && titles.stream().skip(1).anyMatch(title -> !Sheet.isOurs(title) && !isTitleIn(own, title));
            long last = mayHoldAnswers(answer) ? Long.MAX_VALUE : 2;
            while (rows.getRecordNumber() < last && each.hasNext()) {
                List<String> cells = each.next().toList();
                refuseIf(own != null
                        && gainedNotes
                        && rows.getRecordNumber() == 2
                        && cells.size() > 2
                        && own.keys().joins(cells.get(1), cells.get(2)));
                if (answer > 2 && answer < cells.size() && !cells.get(answer).isBlank()) {
                    answered.add(List.of(cells.get(0), cells.get(1), cells.get(2), cells.get(answer)));
                }
            }
        }
        return answered;
    }

    /** False if the column is plainly empty in every line, which is far quicker to see than to parse a large table. */
    private boolean mayHoldAnswers(int column) throws IOException {
        try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
            return lines.skip(1).anyMatch(line -> {
                int start = 0;
                for (int cell = 0; cell < column; cell++) {
                    start = line.indexOf(',', start) + 1;
                }
                return line.contains("\"") || (start < line.length() && line.charAt(start) != ',');
            });
        }
    }

    private static boolean isTitleIn(OpenStudy own, String title) {
        String bare = CsvText.restored(title).replaceFirst(" \\(\\d+\\)$", "");
        return own.keys().data().edgeColumns().stream().anyMatch(column -> column.isNamed(bare))
                || own.study().log.entries().stream().anyMatch(entry -> entry.notes.containsKey(bare));
    }

    /** GraphML and GEXF differ only in their names for a column and for a cell. */
    private List<List<String>> answersOfGraph() throws IOException {
        List<List<String>> answered = new ArrayList<>();
        try (Xml xml = new Xml(Files.newInputStream(file))) {
            Set<String> columns = new HashSet<>();
            Map<String, String> edge = Map.of();
            while (xml.nextElement()) {
                Map<String, String> given = xml.attributes();
                if (DataColumn.CHECKED.equals(given.getOrDefault("attr.name", given.get("title")))) {
                    columns.add(xml.required("id"));
                } else if (xml.name().matches("edge|node")) {
                    edge = given;
                } else if (columns.contains(given.getOrDefault("key", given.get("for")))
                        && edge.containsKey("source")) {
                    String text = given.containsKey("value") ? xml.required("value") : xml.text();
                    answered.add(List.of(
                            edge.getOrDefault("id", ""),
                            edge.getOrDefault("source", ""),
                            edge.getOrDefault("target", ""),
                            text));
                }
            }
        }
        return answered;
    }
}
