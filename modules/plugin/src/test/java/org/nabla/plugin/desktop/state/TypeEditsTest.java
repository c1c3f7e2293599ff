package org.nabla.plugin.desktop.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nabla.analysis.types.TypeRows;
import org.nabla.core.Work;
import org.nabla.io.network.Network;
import org.nabla.io.reading.NetworkSource;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.plugin.settings.DetectionSettings;

class TypeEditsTest {
    private final Network parish = new NetworkSource(
                    Path.of(System.getProperty("nabla.root"), "sample-graphs", "parish-register.graphml"), null)
            .read(ReadOptions.NONE, Work.unobserved());
    private final TypeEdits edits = TypeEdits.of(parish, new DetectionSettings(), List.of("lodges", "rents"));

    private TypeRows.Row row(String name) {
        return edits.rows.stream()
                .filter(row -> row.name.equals(name))
                .findFirst()
                .orElseThrow();
    }

    private List<String> known() {
        return edits.overview.under(edits.list()).known();
    }

    @Test
    void tickingTheSuggestionsTidiesTheSampleAndOneCanBeUnticked() {
        assertThat(known()).isEqualTo(edits.overview.known());
        edits.overview.suggestions().forEach(offer -> edits.accept(offer, true));
        assertThat(known()).containsExactly("child of", "lives in", "works at", "stands in");
        assertThat(edits.list().reversed).containsExactly("parent of");
        edits.accept(edits.overview.suggestions().get(0), false);
        assertThat(known()).contains("parent of");
        assertThat(edits.list().reversed).isEmpty();
    }

    @Test
    void eachDefaultCanBeUndoneAndComesBackAsItWasLeft() {
        edits.countAs(row("Lives in"), TypeRows.Standing.KNOWN);
        edits.countAs(row("unknown"), TypeRows.Standing.KNOWN);
        edits.countAs(row("stands in"), TypeRows.Standing.NO_LABEL);
        assertThat(known()).contains("lives in", "Lives in", "unknown").doesNotContain("stands in");
        DetectionSettings stored =
                new DetectionSettings().typeList(edits.list()).copy();
        assertThat(TypeEdits.of(parish, stored, List.of()).list())
                .usingRecursiveComparison()
                .isEqualTo(edits.list());
    }

    @Test
    void theLatestWordBreaksACircleAndNamesOfAnswersCanBeMadeOne() {
        edits.readAs(row("lodges"), "rents");
        edits.readAs(row("rents"), "lodges");
        assertThat(edits.list().readAs).containsEntry("rents", "lodges").doesNotContainKey("lodges");
        assertThat(edits.list().newTypes).containsExactly("lodges");
    }
}
