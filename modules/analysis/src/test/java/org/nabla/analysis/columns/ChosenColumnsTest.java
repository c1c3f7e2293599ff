package org.nabla.analysis.columns;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nabla.analysis.Networks.WORK;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nabla.analysis.Networks;
import org.nabla.analysis.result.TypedGraph;
import org.nabla.analysis.stored.StoredSettings;
import org.nabla.core.UnusableInputException;
import org.nabla.core.graph.Attribute;
import org.nabla.plugin.settings.DetectionSettings;

class ChosenColumnsTest {
    private static final int EDGES = 210;

    private final Map<String, IntFunction<Object>> columns = new LinkedHashMap<>();

    @TempDir
    Path folder;

    private static String type(int edge) {
        return List.of("eats", "visits", "").get(edge % 3);
    }

    private static IntFunction<Object> inTurn(String... cells) {
        return edge -> cells[edge / 3 % cells.length];
    }

    private ChosenColumns chosen(DetectionSettings settings) {
        String rows = IntStream.range(0, EDGES)
                .mapToObj(edge -> "n" + edge + ",n" + (edge + 1) + "," + type(edge)
                        + columns.values().stream()
                                .map(cell -> ",\"" + cell.apply(edge) + "\"")
                                .collect(joining()))
                .collect(joining(" "));
        Path file = Networks.table(
                folder, "net.csv", "source,target,relation," + String.join(",", columns.keySet()) + " " + rows);
        return new TypedGraph(Networks.read(file), settings.typeColumn("relation"), WORK).columns();
    }

    private ChosenColumns all() {
        return chosen(new DetectionSettings().useAllColumns(true));
    }

    private Attribute only(IntFunction<Object> cells) {
        columns.put("c", cells);
        return all().attributes().get(0);
    }

    @Test
    void eachColumnThatTeachesNothingIsLeftOutWithItsReason() {
        columns.put("truth", inTurn("p", "q"));
        columns.put("interaction", edge -> "n" + edge + "~(" + type(edge) + ")");
        columns.put("code", edge -> List.of("7", "9", "").get(edge % 3));
        columns.put(
                "curator",
                edge -> type(edge).isEmpty() ? "" : inTurn("Mo", "Jo").apply(edge));
        columns.put("row", edge -> (edge * 11) % EDGES + 5);
        columns.put("SpeciesID", inTurn("1", "5", "6"));
        columns.put("accession", edge -> "P" + edge);
        columns.put("remark", edge -> "it~is~so~as~we~go~" + edge);
        columns.put("look", inTurn("#ff0000", "#00ff00"));
        columns.put("colour", inTurn("red", "green"));
        columns.put("site", edge -> "here");
        columns.put("mass", inTurn("1", "5", "6"));
        columns.put("shannon_index", inTurn("1", "5", "6"));

        ChosenColumns chosen = all();

        assertThat(chosen.titles()).containsExactly("mass", "shannon_index");
        assertThat(chosen.leftOut())
                .containsExactly(
                        "\"truth\" (it holds the true types)",
                        "\"interaction\" (it repeats the type)",
                        "\"code\" (it repeats the type)",
                        "\"curator\" (it shows which edges have a label)",
                        "\"row\" (it holds ids or names)",
                        "\"SpeciesID\" (it holds ids or names)",
                        "\"accession\" (it holds ids or names)",
                        "\"remark\" (it holds free text)",
                        "\"look\" (it holds colours)",
                        "\"colour\" (it holds colours)",
                        "\"site\" (it has only one value)");
        assertThat(chosen.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"1,5;1.5", "<0.01;0.01", "40%;40", "-2e3;-2000", "NA;NaN", "-;NaN", "a~slip;NaN"})
    void numbersAreReadAsPeopleWriteThem(String cell, double value) {
        Attribute read = only(edge -> edge == 0 ? cell : inTurn("0.5", "2.5").apply(edge));

        assertThat(read.kind()).isEqualTo(Attribute.Kind.NUMBER);
        assertThat(Double.valueOf(read.value(0))).isEqualTo(Double.valueOf(value));
        assertThat(read.value(3)).isEqualTo(2.5);
    }

    @Test
    void aColumnWithManyWordsAmongItsNumbersHoldsCategories() {
        assertThat(only(inTurn("1", "2", "3", "many")).names()).containsExactlyInAnyOrder("1", "2", "3", "many");
    }

    @Test
    void aListHoldsEachOfItsItems() {
        assertThat(only(inTurn("soil;~leaf", "leaf|root", "soil")).names())
                .containsExactlyInAnyOrder("soil", "leaf", "root");
    }

    @Test
    void sentencesAreReadAsTheWordsThatSomeButNotAllShare() {
        IntFunction<Object> method = inTurn("Cameras", "traps");

        assertThat(only(edge -> "seen~with~the~" + method.apply(edge) + "~on~day~" + edge + (edge < 5 ? "~rain" : ""))
                        .names())
                .containsExactlyInAnyOrder("cameras", "traps");
    }

    @Test
    void aLeakThatWasAskedForByNameIsUsedWithAWarning() {
        columns.put("copy", ChosenColumnsTest::type);
        columns.put("accession", edge -> "P" + edge);

        ChosenColumns chosen = chosen(new DetectionSettings().useColumns(List.of("edge:copy", "Accession", "copy")));

        assertThat(chosen.titles()).containsExactly("copy", "accession");
        assertThat(chosen.attributes()).extracting(Attribute::title).containsExactly("accession", "copy");
        assertThat(chosen.warnings()).singleElement().asString().contains("\"copy\"", "it repeats the type");
    }

    @Test
    void ignoredColumnsAreNeitherUsedNorListed() {
        columns.put("mass", inTurn("1", "5"));
        columns.put("depth", inTurn("2", "3", "8"));

        ChosenColumns chosen =
                chosen(new DetectionSettings().useAllColumns(true).ignoreColumns(List.of("mass")));

        assertThat(chosen.titles()).containsExactly("depth");
        assertThat(chosen.leftOut()).isEmpty();
    }

    @Test
    void everyUsableColumnCountsUnlessSomeAreNamedOrEarlierSettingsHadNone() {
        columns.put("site", edge -> "here");
        List.of("mass", "depth", "age").forEach(title -> columns.put(title, inTurn("1", "5")));

        assertThat(chosen(new DetectionSettings()).titles()).containsExactly("mass", "depth", "age");
        assertThat(chosen(new DetectionSettings().useColumns(List.of("age"))).titles())
                .containsExactly("age");
        assertThat(chosen(new DetectionSettings().useAllColumns(false)).titles())
                .isEmpty();
        assertThat(chosen(StoredSettings.read("{'format':3}").orElseThrow()).titles())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"relation,hold the answer", "real,hold the answer", "mas,\"mass\"", "node:mass,Node columns: none"})
    void theAnswerAndUnknownNamesAreRefused(String name, String cause) {
        columns.put("mass", inTurn("1", "5"));
        columns.put("real", ChosenColumnsTest::type);

        assertThatThrownBy(
                        () -> chosen(new DetectionSettings().truthColumn("real").useColumns(List.of(name))))
                .isInstanceOf(UnusableInputException.class)
                .hasMessageContaining(cause);
    }
}
