package org.nabla.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.nabla.analysis.Release;

/** What a user leaves with: sheets, the table, figures and the methods paragraph. */
class TakeawaysTest extends CommandTest {
    private static final String MEADOW =
            ROOT.resolve("sample-graphs/meadow.graphml").toString();

    /** Fills in the sheet from its own column of right answers, with the separator of a European Excel. */
    private String answered(String name, UnaryOperator<String> spoil) throws IOException {
        succeed(
                "detect",
                MEADOW,
                "--use=none",
                "--inside=visits",
                "--study",
                file("s.json"),
                "--to-check",
                file("sheet.csv"));

        return write(
                name,
                spoil.apply("id;checked_type\r\n"
                        + String.join("\r\n", columns(file("sheet.csv"), "id", "truth"))
                                .replace(' ', ';')));
    }

    @Test
    void aSheetConfirmsATypeAndTheTableReadsBackToTheSameResult() throws IOException {
        succeed(
                "detect",
                MEADOW,
                "--checks",
                answered("mine.csv", text -> text),
                "--study",
                file("s.json"),
                "--new-type=grazes",
                "--new-type=pollinates",
                "--use=none",
                "--json",
                "--out",
                file("one.csv"));
        assertThat(json().get("verdict").getAsString())
                .startsWith("Look-ups confirm")
                .contains("grazes", "pollinates");
        assertThat(json().get("methods").getAsString()).contains(Release.VERSION, "grazes", "seed");
        succeed(
                "detect",
                file("one.csv"),
                "--inside=visits",
                "--new-type=grazes",
                "--new-type=pollinates",
                "--out",
                file("two.csv"));
        String[] same = {"id", "source", "target", "type", "checked_type", "truth", "subtype", "proposed_type"};
        assertThat(columns(file("two.csv"), same)).isEqualTo(columns(file("one.csv"), same));
        assertThat(Files.readAllLines(folder.resolve("two.csv")).get(0))
                .isEqualTo(Files.readAllLines(folder.resolve("one.csv")).get(0));
    }

    @Test
    void sheetsThatDisagreeAndRowsOfNoEdgeAreNamed() throws IOException {
        succeed(
                "detect",
                MEADOW,
                "--study",
                file("s.json"),
                "--checks",
                answered("a.csv", text -> text),
                "--checks",
                answered("b.csv", text -> text.replaceFirst("grazes", "rests") + "\r\nnone;x"));
        assertThat(err).contains("disagree", "(id none)");
    }

    @Test
    void namesThatLookLikeFormulasOrLieBeyondTheBasicPlaneSurvive() throws IOException {
        String name = "=\uD83D\uDE00<b>";
        succeed(
                "detect",
                write("in.csv", "source,target,type\n" + name + ",b,x\nb,c,y\nc," + name + ",\n"),
                "--out",
                file("one.csv"),
                "--out",
                file("f.svg"),
                "--out",
                file("f.png"),
                "--out",
                file("f.pdf"));
        assertThat(Files.readString(folder.resolve("f.svg"))).contains("\uD83D\uDE00&lt;b");
        succeed("detect", file("one.csv"), "--out", file("two.csv"));
        assertThat(columns(file("two.csv"), "source")).startsWith("'" + name);
    }

    @Test
    void aSummaryDrawsTheValuesOfANodeColumn() throws IOException {
        succeed("detect", MEADOW, "--summary-by", "group", "--out", file("f.svg"));
        assertThat(Files.readString(folder.resolve("f.svg")))
                .contains("caterpillar", "visits")
                .doesNotContain("wagtail");
    }

    @Test
    void aCatchAllCanBeUnlabelledAndATypeReadUnderAnotherName() throws IOException {
        succeed("detect", MEADOW, "--unlabelled", "eats", "--rename", "visits=calls on", "--json");
        assertThat(json().getAsJsonArray("known_types").toString()).isEqualTo("[\"calls on\"]");
    }

    @Test
    void theReleaseIsThatOfTheBuild() throws IOException {
        assertThat(Files.readString(ROOT.resolve("pom.xml"))).contains("<version>" + Release.VERSION + "</version>");
    }
}
