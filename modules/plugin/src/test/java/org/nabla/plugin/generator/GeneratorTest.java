package org.nabla.plugin.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.JSpinner;
import javax.swing.SwingUtilities;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.gephi.io.generator.spi.GeneratorUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.nabla.core.UnusableInputException;
import org.nabla.plugin.GephiTest;
import org.nabla.plugin.gephi.graph.Workspaces;

class GeneratorTest extends GephiTest {
    private static GraphModel generate(NetworkRecipe recipe) {
        DegradationEvolutionGenerator generator = new DegradationEvolutionGenerator();
        generator.setRecipe(recipe);
        generator.generateWorkspace(WORK);
        return Workspaces.currentModel().orElseThrow();
    }

    @Test
    void theDefaultsGiveANetworkOnWhichDetectionFindsSomething() {
        GraphModel model = generate(new NetworkRecipe());
        assertThat(Collections.frequency(column(model, "truth"), "C2")).isEqualTo(24);
        assertThat(column(model, "relation"))
                .containsOnly("C1", null)
                .filteredOn(Objects::nonNull)
                .hasSize(108);
        assertThat(model.getNodeTable().toList())
                .extracting(Column::getId)
                .contains("attractiveness_c1", "attractiveness_c2", "potential_energy");
        assertThat(detect(model, nablaOnly()).dTopCount()).isPositive();
    }

    static Stream<Arguments> impossible() {
        return Stream.of(
                Arguments.of(new NetworkRecipe().nodes(3).edges(7), "at most 6 edges"),
                Arguments.of(new NetworkRecipe().nodes(1), "number of nodes"),
                Arguments.of(new NetworkRecipe().alpha(1.5), "alpha"),
                Arguments.of(new NetworkRecipe().nu(Double.NaN), "(nu)"),
                Arguments.of(new NetworkRecipe().labelled(-1), "labelled share"),
                Arguments.of(new NetworkRecipe().frames(1), "frames"),
                Arguments.of(new NetworkRecipe().hiddenLayers(2), "can be hidden"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("impossible")
    void anImpossibleValueIsNamed(NetworkRecipe recipe, String cause) {
        assertThatThrownBy(() -> generate(recipe))
                .isInstanceOf(UnusableInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void layersGetTheirShares() {
        List<Object> truth = column(
                generate(new NetworkRecipe()
                        .edges(100)
                        .shares(List.of(5.0, 3.0, 2.0))
                        .randomAttractiveness(true)
                        .steps(-30L)),
                "truth");
        assertThat(Stream.of("C1", "C2", "C3").map(layer -> Collections.frequency(truth, layer)))
                .containsExactly(50, 30, 20);
    }

    @Test
    void aUsersNetworkIsTheStateAtTimeZero() {
        GraphModel start = open("net.csv", "source,target,type\na,b,x\nb,c,x\na,b,y\n");
        assertThat(typed(generate(new NetworkRecipe()
                        .start(start, null)
                        .steps(0L)
                        .labelled(1)
                        .hiddenLayers(0))))
                .containsExactlyInAnyOrder("a>b:x", "b>c:x", "a>b:y");
    }

    @Test
    void thePanelsValuesReachTheNetwork() throws Exception {
        DegradationEvolutionGenerator generator = new DegradationEvolutionGenerator();
        SwingUtilities.invokeAndWait(() -> {
            GeneratorUI dialog = generator.getUI();
            dialog.setup(generator);
            List<JSpinner> spinners = parts(dialog.getPanel(), JSpinner.class);
            spinners.get(0).setValue(20);
            spinners.get(1).setValue(50);
            dialog.unsetup();
        });
        GraphModel model = generate(generator.getRecipe());
        assertThat(model.getGraph().getNodeCount()).isEqualTo(20);
        assertThat(edges(model)).hasSize(50);
    }
}
