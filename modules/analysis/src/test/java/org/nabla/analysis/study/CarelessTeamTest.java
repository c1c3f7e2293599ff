package org.nabla.analysis.study;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.nabla.analysis.Networks.WORK;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nabla.analysis.Networks;
import org.nabla.analysis.export.LookUpSheet;
import org.nabla.analysis.result.CardRule;
import org.nabla.analysis.result.Fit;
import org.nabla.analysis.result.Result;
import org.nabla.analysis.stored.StudyReader;
import org.nabla.core.math.Sampling;
import org.nabla.core.study.Study;

/**
 * A team deals a random series of sheets, copies, disputes, edits and restarts to a study. Their last word on an edge
 * is true, and so a proved count that is too high is Nabla's fault.
 */
class CarelessTeamTest {
    private static final int SERIES = 100;
    private static final int STEPS = 9;
    private static final List<String> NAMES = List.of("grazes", "shelters");

    @TempDir
    Path folder;

    private final SplittableRandom random = new SplittableRandom(1);
    /** By the edge's two ends. */
    private final Map<String, String> truth = new TreeMap<>();

    private final Map<String, String> labels = new TreeMap<>();
    private final List<Path> sheets = new ArrayList<>();
    /** Each answer that this study was given, after the ends of its edge. */
    private final Set<String> given = new HashSet<>();

    private Result result;
    private int files;

    @Test
    void noAnswerIsLostAndTheBoundsHold() throws IOException {
        int misled = 0;
        int proving = 0;
        for (int series = 0; series < SERIES; series++) {
            begin();
            boolean tooHigh = false;
            boolean proved = false;
            for (int step = 0; step < STEPS; step++) {
                step();
                assertThat(stored()).containsAll(given);
                tooHigh |= isTooHigh();
                proved |= NAMES.stream()
                        .map(result.study().proof()::of)
                        .anyMatch(count -> count.atLeast > count.answered);
            }
            misled += tooHigh ? 1 : 0;
            proving += proved ? 1 : 0;
        }
        assertThat(misled).isLessThanOrEqualTo(SERIES / 20);
        assertThat(proving).isGreaterThan(SERIES / 3);
    }

    private void begin() {
        Stream.of(truth, labels).forEach(Map::clear);
        sheets.clear();
        given.clear();
        for (long pair : Sampling.distinct(420, 60 * 60, random)) {
            String ends = "n" + pair / 60 + ",m" + pair % 60;
            int kind = random.nextInt(10);
            truth.put(ends, kind < 5 ? "eats" : NAMES.get(kind < 8 ? 0 : 1));
            labels.put(ends, kind == 0 ? "eats" : "");
        }
        restart(Study.EMPTY);
    }

    private void restart(Study study) {
        Fit fit = Networks.plain(
                folder,
                "source,target,type "
                        + labels.entrySet().stream()
                                .map(edge -> edge.getKey() + "," + edge.getValue())
                                .collect(joining(" ")));
        result = new CardRule("all", fit.given(fit.open(study, List.of()).declaring(NAMES), WORK)).addCard(WORK);
    }

    private Study saved() {
        return StudyReader.read(StudyWriter.json(
                        result.study(), result.settings(), result.fit().input(result.study(), Map.of())))
                .study;
    }

    private void step() throws IOException {
        int action = sheets.isEmpty() ? 0 : random.nextInt(7);
        if (action < 3) {
            handOut(action == 2);
        } else if (action == 3) {
            read(Files.copy(sheets.get(random.nextInt(sheets.size())), folder.resolve(files++ + ".csv")));
        } else if (action == 4) {
            labels.keySet().removeIf(ends -> !truth.get(ends).equals("eats") && random.nextInt(15) == 0);
            restart(saved());
        } else {
            // The known answers are copied into the network, and half of the time a new study begins with the old
            // sheets.
            given.stream()
                    .map(answer -> answer.replaceFirst("=.*", ""))
                    .filter(ends -> truth.get(ends).equals("eats"))
                    .forEach(ends -> labels.replace(ends, "eats"));
            restart(action == 5 ? saved() : Study.EMPTY);
            if (action == 6) {
                given.clear();
                for (Path sheet : List.copyOf(sheets)) {
                    read(sheet);
                }
            }
        }
    }

    /**
     * One colleague answers truly and leaves some rows blank. With {@code twice}, another calls those same rows new.
     */
    private void handOut(boolean twice) throws IOException {
        Path blank = folder.resolve("blank.csv");
        LookUpSheet sheet = new LookUpSheet(result, blank, WORK);
        sheet.write();
        result = sheet.asked();
        List<String> rows = Files.readAllLines(blank);
        List<String> answered =
                rows.stream().skip(1).filter(row -> random.nextInt(10) > 0).collect(toList());
        List<Path> back = new ArrayList<>(List.of(filled(rows.get(0), answered, truth::get)));
        if (twice) {
            back.add(filled(rows.get(0), answered.subList(0, 5), ends -> NAMES.get(0)));
        }
        sheets.add(back.get(0));
        read(back.toArray(new Path[0]));
    }

    private Path filled(String titles, List<String> rows, UnaryOperator<String> answer) throws IOException {
        return Files.write(
                folder.resolve(files++ + ".csv"),
                Stream.concat(Stream.of(titles), rows.stream().map(row -> {
                            String[] cells = row.split(",", 8);
                            cells[6] = answer.apply(cells[1] + "," + cells[2]);
                            return String.join(",", cells);
                        }))
                        .collect(toList()));
    }

    private void read(Path... back) throws IOException {
        result = result.with(
                new SheetIntake(
                                result.study(),
                                Stream.of(back)
                                        .map(file -> Sheet.read(file, WORK))
                                        .collect(toList()))
                        .study(),
                WORK);
        for (Path file : back) {
            Files.readAllLines(file).stream()
                    .skip(1)
                    .map(row -> row.split(",", 8))
                    .filter(cells -> labels.containsKey(cells[1] + "," + cells[2]))
                    .forEach(cells -> given.add(cells[1] + "," + cells[2] + "=" + cells[6]));
        }
    }

    private Set<String> stored() {
        Study study = result.study().study();
        return study.log.entries().stream()
                .map(entry -> study.edges.get(entry.edge).source.id + "," + study.edges.get(entry.edge).target.id + "="
                        + entry.text)
                .collect(toSet());
    }

    private boolean isTooHigh() {
        Predicate<String> isNew = ends -> !truth.get(ends).equals("eats");
        return NAMES.stream()
                        .anyMatch(name -> result.study().proof().of(name).atLeast
                                > labels.keySet().stream()
                                        .filter(ends -> truth.get(ends).equals(name))
                                        .count())
                || result.study().proof().cards().stream()
                        .anyMatch(card -> card.proved()
                                > labels.keySet().stream().filter(isNew).count());
    }
}
