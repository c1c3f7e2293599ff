package org.nabla.analysis.summary;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.nabla.analysis.Networks.WORK;
import static org.nabla.analysis.Networks.answering;
import static org.nabla.analysis.Networks.drawing;
import static org.nabla.analysis.Networks.sample;
import static org.nabla.analysis.Networks.truth;
import static org.nabla.analysis.Networks.unanswered;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nabla.analysis.Networks;
import org.nabla.analysis.pipeline.Run;
import org.nabla.analysis.result.CardRule;
import org.nabla.analysis.result.Result;
import org.nabla.core.study.Entry;
import org.nabla.plugin.settings.DetectionSettings;

/** The verdict claims what the evidence supports, and no more. */
class VerdictTest {
    @TempDir
    Path folder;

    private static String said(Result result) {
        Summary summary = Run.of(result).summary();
        return summary.headline() + ". " + String.join(" ", summary.verdict());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "harbour-town;2 leads among the 521 unlabelled;A lead is;cannot tell;Next, look up",
                "meadow;Worth a look: 3 subtypes;looked inside the types;need not be a new type;Next, look up",
                "tide-pool;Worth a look: 1 lead among;A lead is;cannot tell;Next, look up",
                "stationary;D-Top holds 1 edge, and the paper's;nabla = 28;positive nabla (23 edges);edges of D-Top",
                "mid-evolution;No evidence of a new type;the 132 unlabelled;would go unnoticed;see proposed_type"
            })
    void aRunSaysWhatItFoundHowFarToTrustItAndWhatToDoNext(
            String sample, String headline, String found, String trust, String next) {
        Summary summary = Run.of(sample(sample)).summary();

        assertThat(summary.headline()).contains(headline);
        assertThat(summary.verdict())
                .satisfiesExactly(
                        first -> assertThat(first).contains(found),
                        second -> assertThat(second).contains(trust),
                        third -> assertThat(third).contains(next));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "3;Look-ups have met 1 new type: \"grazes\";At least 3 edges",
                "12;Look-ups confirm 1 new type: \"grazes\";hold together with 95%"
            })
    void aNameIsConfirmedOnlyByEnoughDraws(int draws, String headline, String sentence) {
        Result meadow = sample("meadow");

        assertThat(said(drawing(meadow, 0, draws, truth(meadow))))
                .startsWith(headline)
                .contains(sentence);
    }

    @Test
    void theTopOfTheResultAsksWhatAnUnclearAnswerMeans() {
        Result town = sample("harbour-town");
        Result result = town.with(
                town.study()
                        .deciding(
                                town.leads()
                                        .all()
                                        .get(0)
                                        .edges()
                                        .limit(30)
                                        .boxed()
                                        .collect(toMap(edge -> edge, edge -> "not new")),
                                Entry.WINDOW,
                                Map.of()),
                WORK);
        assertThat(said(result)).startsWith("Please say what you meant by \"not new\"");
        assertThat(Run.of(result).summary().cards().get(0).proved()).isZero();
    }

    @Test
    void noErrorRateIsClaimedBeforeLookUps() {
        assertThat(said(sample("harbour-town"))
                        + Run.of(sample("harbour-town")).summary().methods())
                .doesNotContain("one in ten", "false");
    }

    @Test
    void leadsAreRefutedOnlyOnceEachIs() {
        Result one = drawing(sample("harbour-town"), 0, 12, edge -> "lives near");

        assertThat(said(one)).startsWith("Worth a look: 1 lead");
        assertThat(said(drawing(one, 1, 7, edge -> "lives near")))
                .startsWith("Look-ups refute the leads. Most edges on these cards are of known types");
    }

    @Test
    void onlyASurveyRulesANewTypeOut() {
        Result quiet = sample("mid-evolution");
        Result surveyed = drawing(new CardRule("all", quiet).addCard(WORK), 0, 40, edge -> "C1");

        assertThat(said(answering(quiet, Map.of(0, "C1"))))
                .startsWith("No evidence")
                .endsWith("the next look-ups may still meet a new type.");
        assertThat(said(surveyed)).matches("Look-ups find no new type: if there is one, it covers under \\d+% of .*");
    }

    @Test
    void thePapersScoreAloneSaysThatItsGuaranteeDoesNotApply() {
        assertThat(said(unanswered(Networks.plain(folder, "source,target,type a,b,x b,c,x a,c, c,a,"))))
                .startsWith("No edge was found: D-Top is empty")
                .contains("Nothing shows this network to be stationary")
                .endsWith("run again with novelty, which works on real networks.");
        assertThat(said(unanswered(Networks.plain(folder, "source,target,type a,b,x b,c,x"))))
                .isEqualTo("Every edge already has a known type. ");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "a,b,x b,c,x a,c, c,a,;Too few labelled edges to tell;Trust neither score yet",
                "a,b,x b,c,x;No subtype;would go unnoticed",
                "a,b, b,c,;No subtype;No edge has a type",
                "a,b,x b,c,other c,a,other;No subtype;\"other\" counts as a known type"
            })
    void aNetworkThatTellsNothingSaysWhy(String edges, String headline, String why) {
        Path file = Networks.table(folder, "net.csv", "source,target,type " + edges);

        assertThat(said(Run.of(Networks.read(file), new DetectionSettings(), WORK)
                        .result()))
                .startsWith(headline)
                .contains(why);
    }
}
