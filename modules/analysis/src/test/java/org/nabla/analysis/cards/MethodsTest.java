package org.nabla.analysis.cards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nabla.analysis.Networks.drawing;
import static org.nabla.analysis.Networks.truth;

import org.junit.jupiter.api.Test;
import org.nabla.analysis.Networks;
import org.nabla.analysis.Release;
import org.nabla.analysis.run.Outcome;
import org.nabla.core.study.Status;

class MethodsTest {
    private static final String START =
            "We searched a directed network of 64 nodes and 196 edges for unrecorded edge types with Nabla X, "
                    + "which builds on Jia et al. (2021, arXiv:2104.12540). All edges had a label, from 2 known types "
                    + "(\"visits\", \"eats\"). We looked for distinct kinds of edge inside the known types, "
                    + "going by the "
                    + "network's wiring and labels, and the column \"group\" (random seed 1). In all, 3 groups of "
                    + "similar edges suggested a new type. ";
    private static final String DRAWS =
            "We looked up the true type of 12 edges, all of them drawn at random from groups that were "
                    + "fixed beforehand. Only those enter the bounds below, each of which is a 95% confidence sequence "
                    + "(Waudby-Smith and Ramdas, 2020, arXiv:2006.04347) and holds however the labels were collected. ";

    private final Outcome meadow = Networks.sample("meadow");

    private static String paragraph(Outcome outcome) {
        return new Digest(outcome).methods().replace(Release.VERSION, "X");
    }

    @Test
    void anEmptyStudyClaimsNothing() {
        assertThat(paragraph(meadow)).isEqualTo(START + "We looked up no edge, so no new type is confirmed.");
    }

    @Test
    void aConfirmedTypeHasItsProvedAndItsProposedCount() {
        assertThat(paragraph(drawing(meadow, 0, 12, truth(meadow))))
                .isEqualTo(START + DRAWS
                        + "The look-ups confirmed the new type \"grazes\": 12 of 12 draws from a group of 31 edges "
                        + "were of a new type, so at least 23 of that group are. The fitted model proposes this "
                        + "type for 31 edges in all, which is an estimate and no bound.");
    }

    @Test
    void aRefutedCardIsANegativeResult() {
        assertThat(paragraph(drawing(meadow, 0, 12, edge -> "visits")))
                .isEqualTo(START + DRAWS
                        + "None of the edges that we looked up was of a new type. A group of 31 edges was "
                        + "refuted: after 12 draws, a new type covers under 26% of it.");
    }

    @Test
    void anOpenCardSaysHowManyMoreLookUpsItNeedsAndThatIsEnough() {
        Outcome begun = drawing(meadow, 0, 3, truth(meadow));
        int more = new Digest(begun).cards().get(0).toSettle().orElseThrow();

        assertThat(new Digest(drawing(begun, 0, more - 1, truth(meadow)))
                        .cards()
                        .get(0)
                        .status())
                .isEqualTo(Status.OPEN);
        assertThat(new Digest(drawing(begun, 0, more, truth(meadow)))
                        .cards()
                        .get(0)
                        .status())
                .isEqualTo(Status.CONFIRMED);
    }
}
