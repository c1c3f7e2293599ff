package org.nabla.analysis.report;

import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.nabla.analysis.Networks.answering;
import static org.nabla.analysis.Networks.drawing;
import static org.nabla.analysis.Networks.sample;
import static org.nabla.analysis.Networks.truth;
import static org.nabla.analysis.Networks.unanswered;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nabla.analysis.Networks;
import org.nabla.analysis.pipeline.Run;
import org.nabla.analysis.result.Result;
import org.nabla.plugin.settings.DetectionSettings;

class DetectionReportTest {
    private static String page(Result result) {
        return new DetectionReport(Run.of(result).noting(List.of("A <warning>")), List.of()).standalone();
    }

    private static List<String> headings(String page) {
        return Pattern.compile("<h2[^>]*>([^<]*)")
                .matcher(page)
                .results()
                .map(match -> match.group(1))
                .collect(toList());
    }

    /** The text, with a bar after each cell of a table. */
    private static String text(String page) {
        return page.replaceAll("</t[dh]>", "|").replaceAll("<[^>]*>", "").replace("&#34;", "\"");
    }

    @Test
    void aReviewerSeesEachDrawWithItsBoundsAndTheOtherAnswersApart() {
        Result meadow = sample("meadow");
        Result drawn = drawing(meadow, 0, 12, truth(meadow));
        int offCards = meadow.scores().edges(edge -> meadow.leads().placeOf(edge) < 0)[0];
        String page = page(answering(drawn, Map.of(offCards, "eats")));

        assertThat(headings(page))
                .containsSubsequence(
                        "The look-ups, for a reviewer",
                        "Look these up next",
                        "How often the proposed type is right",
                        "Assumptions",
                        "Settings",
                        "Methods, for a paper",
                        "Please cite");
        assertThat(text(page))
                .contains("Subtype 1. 31 edges, fixed on", "It tests for any type but the known ones", "prove nothing")
                .containsPattern("\\|12\\|[^|]+\\|grazes\\|[^|]+\\|yes\\|\\d\\d\\|31\\|")
                .contains("Columns used|\"group\"|", "on, random seed 1", "\"truth\" (it holds the true types)");
        assertThat(page).contains("data:image/png;base64,").doesNotContain("file:");
    }

    @Test
    void thePapersScoreLeadsWithItsEdgesAndIsGradedAgainstTheTruth() {
        String page = page(unanswered(Networks.fit(
                "stationary", new DetectionSettings().novelty(false).truthColumn("truth"))));

        assertThat(headings(page))
                .startsWith("Top edges by nabla")
                .containsSubsequence("Scores of known and unlabelled edges", "Against the truth column")
                .doesNotContain("The look-ups, for a reviewer");
        assertThat(text(page)).contains("nabla (D-Top)|1|1.000|", "Random guessing", "novelty|off|");
    }

    @Test
    void theUsersTextStaysText(@TempDir Path folder) {
        String page = page(unanswered(Networks.plain(folder, "source,target,type <i>a,b,<b>x&y b,c,")));

        assertThat(page).contains("&#60;b&#62;x&#38;y", "A &#60;warning&#62;").doesNotContain("<i>a", "<b>x");
    }
}
