package org.nabla.analysis.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;
import static org.nabla.analysis.Networks.WORK;
import static org.nabla.analysis.Networks.sample;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nabla.analysis.Networks;
import org.nabla.core.UnusableInputException;
import org.nabla.plugin.settings.DetectionSettings;

class TrialsTest {
    private static double cell(List<String> row, String heading) {
        return Double.parseDouble(row.get(Trials.HEADINGS.indexOf(heading)));
    }

    @Test
    void eachTypeIsHiddenInTurnAndTheLastRowIsTheirMean() {
        Fit fit = Networks.fit(
                "meadow", new DetectionSettings().useAllColumns(true).evaluate(true));
        List<List<String>> rows = fit.trials().orElseThrow().rows();

        assertThat(rows).extracting(row -> row.get(0)).containsExactly("visits", "eats", "Mean");
        assertThat(cell(rows.get(0), "Edges") + cell(rows.get(1), "Edges"))
                .isEqualTo(fit.graph().data().edgeCount());
        assertThat(cell(rows.get(2), "novelty AUC"))
                .isGreaterThan(0.8)
                .isCloseTo((cell(rows.get(0), "novelty AUC") + cell(rows.get(1), "novelty AUC")) / 2, offset(0.001));
    }

    @Test
    void onlyOneOfSeveralKnownTypesCanBeHidden() {
        assertThatThrownBy(() -> new Trials(sample("meadow").graph(), List.of("grazes"), null, WORK))
                .isInstanceOf(UnusableInputException.class)
                .hasMessageContaining("\"grazes\" is not one of");
        assertThatThrownBy(() -> new Trials(sample("tide-pool").graph(), List.of("eats"), null, WORK))
                .isInstanceOf(UnusableInputException.class)
                .hasMessageContaining("two or more known types");
    }
}
