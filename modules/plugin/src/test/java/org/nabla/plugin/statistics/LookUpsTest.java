package org.nabla.plugin.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.junit.jupiter.api.Test;
import org.nabla.core.UnusableInputException;
import org.nabla.plugin.GephiTest;
import org.nabla.plugin.settings.DetectionSettings;

class LookUpsTest extends GephiTest {
    @Test
    void aProgramsAnswersProveANewTypeAndReachTheColumns() {
        GraphModel model = sample("harbour-town");
        detect(model, new DetectionSettings());
        LookUps lookUps = new LookUps(model, WORK);
        lookUps.declareNewType("is treated by");
        for (int asked = 0; asked < 40; asked++) {
            Edge edge = lookUps.next().orElseThrow();
            lookUps.answer(edge, edge.getAttribute("truth").toString());
        }
        Findings.NewType type = lookUps.findings().newTypes().get(0);
        assertThat(type.name()).isEqualTo("is treated by");
        assertThat(type.proved()).isBetween(41, type.proposed());
        assertThat(column(model, "proposed_type"))
                .filteredOn(type.name()::equals)
                .hasSize(type.proposed());
    }

    @Test
    void aGraphWithoutScoresIsRefused() {
        assertThatThrownBy(() -> new LookUps(sample("meadow"), WORK)).isInstanceOf(UnusableInputException.class);
    }
}
