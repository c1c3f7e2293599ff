package org.nabla.cli;

import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypesCommandTest extends CommandTest {
    private static final String PARISH =
            ROOT.resolve("sample-graphs/parish-register.graphml").toString();

    /** Each fact is a source, a type and a target, and is recorded as the lines that {@code spell} gives. */
    private String town(String name, BiFunction<String[], Random, String> spell) throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("source,type,target\n");
        for (int i = 0; i < 200; i++) {
            for (String fact : List.of(
                    "p" + i + ",works at,f" + i % 20,
                    "p" + i + ",lives in,t" + i % 7,
                    "p" + i / 3 + ",parent of,p" + (i + 1),
                    "u" + i + ",part of,f" + i % 20)) {
                text.append(spell.apply(fact.split(","), random)).append('\n');
            }
        }
        return write(name, text.toString());
    }

    private String town(String type, String... spellings) throws IOException {
        return town("net.csv", (fact, random) -> {
            String spelt = fact[1].equals(type) ? spellings[random.nextInt(spellings.length)] : fact[1];
            return spelt.startsWith("<")
                    ? fact[2] + "," + spelt.substring(1) + "," + fact[0]
                    : fact[0] + "," + spelt + "," + fact[2];
        });
    }

    private List<String> known(String... arguments) {
        succeed(Stream.concat(Stream.of("detect", "--no-novelty", "--json"), Stream.of(arguments))
                .toArray(String[]::new));
        return json().getAsJsonArray("known_types").asList().stream()
                .map(JsonElement::getAsString)
                .collect(toList());
    }

    private List<String> suggested(String... arguments) {
        succeed(Stream.concat(Stream.of("types", "--json"), Stream.of(arguments))
                .toArray(String[]::new));
        return json().getAsJsonArray("suggestions").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(offer -> offer.get("names").toString().replace("\"", "")
                        + (offer.get("reversed").getAsBoolean() ? " reversed" : ""))
                .collect(toList());
    }

    @Test
    void caseAndSpacingMakeNoTypeAndUnknownIsNoLabelUnlessTheUserSaysSo() throws IOException {
        String net = town("works at", "works at", "works at", "works at", "WORKS_AT", "works-at", "Unknown", "+", "-");
        assertThat(known(net)).containsExactlyInAnyOrder("works at", "lives in", "parent of", "part of", "+", "-");
        assertThat(known(net, "--rename", "WORKS_AT=WORKS_AT", "--rename", "Unknown=Unknown"))
                .contains("works at", "WORKS_AT", "Unknown")
                .doesNotContain("works-at");
        assertThat(known(net, "--rename", "works at=works-at"))
                .contains("works-at")
                .hasSize(6);
        assertThat(known(
                        net,
                        "--types",
                        write("list.csv", "name,read_as,counts_as\nworks at,,\nWORKS_AT,,\nUnknown,,known\n")))
                .hasSize(8);
    }

    @Test
    void otherFormsOfANameAreOfferedAndOppositesAreNot() throws IOException {
        assertThat(suggested(town("works at", "works at", "works at", "worked at")))
                .containsExactly("[works at,worked at]");
        assertThat(suggested(town("works at", "up-regulates", "down-regulates", "regulates not")))
                .isEmpty();
        assertThat(suggested(town("parent of", "father of", "mother of"))).isEmpty();
    }

    @Test
    void namesOnTheSamePairsAreOfferedEitherWayRound() throws IOException {
        assertThat(suggested(town(
                        "net.csv",
                        (fact, random) -> String.join(",", fact)
                                + (fact[1].equals("parent of") ? "\n" + fact[2] + ",child of," + fact[0] : "")
                                + (fact[1].equals("lives in") ? "\n" + fact[0] + ",home," + fact[2] : ""))))
                .containsExactlyInAnyOrder("[child of,parent of] reversed", "[home,lives in]");
    }

    @Test
    void factsStatedEitherWayAreOfferedWithOrWithoutAWordInCommon() throws IOException {
        assertThat(suggested(town("part of", "part of", "part of", "<has part")))
                .containsExactly("[part of,has part] reversed");
        assertThat(suggested(town("works at", "works at", "works at", "<employs")))
                .containsExactly("[works at,employs] reversed");
    }

    @Test
    void aListTurnsEdgesForTheAnalysisAloneAndTheStudyRemembersIt() throws IOException {
        succeed("detect", town("part of", "part of", "part of", "part of"), "--out", file("clean.csv"));
        String net = town("part of", "part of", "part of", "<has part");
        String list = write("list.csv", "name,read_as,reversed\nhas part,part of,yes\n");
        succeed("detect", net, "--types", list, "--out", file("out.csv"), "--study", file("study.json"));
        assertThat(columns(file("out.csv"), "nabla", "proposed_type"))
                .isEqualTo(columns(file("clean.csv"), "nabla", "proposed_type"));
        assertThat(columns(file("out.csv"), "source", "type", "proposed_by"))
                .contains("u0 part of label")
                .anyMatch(row -> row.matches("f\\d+ has part label, reversed"));
        assertThat(known(net, "--study", file("study.json"))).hasSize(4);
        assertThat(known(net, "--study", file("study.json"), "--forget", "types"))
                .hasSize(5);
        assertThat(suggested(net, "--types", list)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"list.csv", "list.xlsx"})
    void anUneditedListChangesNothingAlsoInAFileWithOtherNames(String name) throws IOException {
        List<String> usual = known(PARISH);
        succeed("types", PARISH, "--out", file(name));
        succeed("types", PARISH, "--out", file(name));
        assertThat(known(PARISH, "--types", file(name))).isEqualTo(usual);
        assertThat(known(town("works at", "Works At", "works at"), "--types", file(name)))
                .hasSize(4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lived in,lifes in,|lifes in",
                "lifed in,lives in,|lifed in",
                "lived in,lives in,;lives in,lived in,|circle",
                "lived in,,maybe|maybe",
                "lived in,,;lived in,,|Line 3"
            })
    void aFaultyListIsRefusedByItsCause(String rows, String cause) throws IOException {
        assertThat(run(
                        "detect",
                        PARISH,
                        "--no-novelty",
                        "--types",
                        write("list.csv", "name,read_as,reversed\n" + rows.replace(';', '\n'))))
                .isOne();
        assertThat(err).contains(cause);
    }

    @Test
    void anEditedListIsNotReplaced() throws IOException {
        String list = write("list.csv", "name,read_as\nlived in,lives in\n");
        assertThat(run("types", PARISH, "--out", list)).isOne();
        assertThat(run("detect", PARISH, "--no-novelty", "--out", list)).isOne();
        assertThat(Path.of(list)).content().contains("lived in,lives in");
    }

    @Test
    void theListSaysWhatAnswersMeanToo() throws IOException {
        String sheet = write("sheet.csv", "id,checked_type\ne0,lodges\ne1,rents a room\n");
        String list = write("list.csv", "name,read_as,counts_as\nlodges,,new\nrents a room,lodges,\n");
        succeed("detect", PARISH, "--study", file("study.json"), "--checks", sheet, "--types", list, "--json");
        assertThat(json().get("new_names")).hasToString("{\"lodges\":2}");
    }

    @Test
    void typesShowWhatTheyJoin() {
        succeed("types", PARISH, "--json");
        assertThat(json().get("types").toString())
                .contains("\"joins\":[{\"source\":\"workshop\",\"target\":\"hamlet\",\"edges\":16}]");
    }

    @Test
    void aTypeThatALaterReleaseBringsIsPointedOut() throws IOException {
        String older =
                town("atlas-13.1.csv", (fact, random) -> fact[1].equals("part of") ? "" : String.join(",", fact));
        String newer = town("atlas-14.0.csv", (fact, random) -> String.join(",", fact));
        succeed("detect", older, newer, "--no-novelty", "--json");
        assertThat(json().get("edges").getAsInt()).isEqualTo(800);
        assertThat(json().get("advice").toString())
                .contains("1 known type began later than the network: \\\"part of\\\"");
    }

    @Test
    void settingsOfEarlierReleasesKeepTheTypesThatTheyHad() throws IOException {
        String net = town("works at", "works at", "Works at", "unknown");
        known(net, "--study", file("study.json"));
        JsonObject study = JsonParser.parseString(Files.readString(Path.of(file("study.json"))))
                .getAsJsonObject();
        study.getAsJsonObject("settings").addProperty("format", 4);
        write("study.json", study.toString());
        for (int run = 0; run < 2; run++) {
            assertThat(known(net, "--study", file("study.json"))).contains("works at", "Works at", "unknown");
        }
    }
}
