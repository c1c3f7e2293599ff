package org.nabla.analysis.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nabla.analysis.Networks.drawing;
import static org.nabla.analysis.Networks.truth;

import org.junit.jupiter.api.Test;
import org.nabla.analysis.Networks;
import org.nabla.analysis.Release;
import org.nabla.analysis.pipeline.Run;
import org.nabla.analysis.result.Result;

class MethodsTest {
    private static final String START =
            "We searched a directed network of 64 nodes and 196 edges for unrecorded edge types with Nabla X, "
                    + "which builds on Jia et al. (2021, arXiv:2104.12540). All edges had a label, from 2 known types "
                    + "(\"visits\", \"eats\"). We looked for distinct kinds of edge inside the known types, "
                    + "going by the "
                    + "network's wiring and labels, and the column \"group\" (random seed 1). Edges that"
                    + " were unlike the labelled ones, seldom labelled or distinct within their type were "
                    + "grouped by bisecting k-means, which gave the leads: 3 subtypes. ";

    private final Result meadow = Networks.sample("meadow");

    private static String paragraph(Result result) {
        return Run.of(result).summary().methods().replace(Release.VERSION, "X");
    }

    @Test
    void anEmptyStudyClaimsNothing() {
        assertThat(paragraph(meadow)).isEqualTo(START + "We looked up no edge, so no new type is confirmed.");
    }

    @Test
    void aConfirmedTypeHasItsProvedAndItsProposedCount() {
        assertThat(paragraph(drawing(meadow, 0, 12, truth(meadow))))
                .startsWith(START + "We looked up the true type of 12 edges, all of them drawn at random")
                .contains("arXiv:2006.04347", "Gaussian-process classifier")
                .containsPattern("The new type \"grazes\" has at least 2\\d edges, and was proposed for \\d\\d.")
                .contains("Subtype 2 of", "Subtype 3 of");
    }

    @Test
    void aRefutedCardIsANegativeResult() {
        assertThat(paragraph(drawing(meadow, 0, 12, edge -> "visits")))
                .contains(
                        "None of the edges that we looked up was of a new type.",
                        "So 0% to 26% of its edges have a new type, and the card is refuted.");
    }
}
