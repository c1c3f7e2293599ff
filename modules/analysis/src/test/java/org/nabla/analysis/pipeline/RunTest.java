package org.nabla.analysis.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nabla.analysis.Networks.WORK;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nabla.analysis.Networks;
import org.nabla.analysis.result.Result;
import org.nabla.core.Work;
import org.nabla.io.network.Network;
import org.nabla.plugin.settings.DetectionSettings;

class RunTest {
    private static final Work WORK = Work.unobserved();

    private static Result proved() {
        Result meadow = Networks.sample("meadow");
        return Networks.drawing(meadow, 0, 12, Networks.truth(meadow));
    }

    @Test
    void changedSettingsAreNamedOnlyWhereACardIsKept() {
        Changes changes = new Changes(
                new DetectionSettings(), new DetectionSettings().seed(9).ignoreColumns(List.of("group")));
        assertThat(changes.sentence(proved()))
                .contains("Changed since the last run: the columns used and the random seed. "
                        + "The study keeps 1 card with every answer. New leads beside them: 2.");
        assertThat(changes.sentence(Networks.sample("meadow"))).isEmpty();
        assertThat(new Changes(new DetectionSettings(), new DetectionSettings()).sentence(proved()))
                .isEmpty();
    }

    @Test
    void aStepOfTheStudyKeepsTheFitAndLeavesTheEarlierRunAsItWas() {
        Run before = Run.of(Networks.sample("meadow"));
        Run after = before.after(proved().study(), WORK);
        assertThat(after.result().fit()).isSameAs(before.result().fit());
        assertThat(after.summary().foundTypes()).extracting(type -> type.name).containsExactly("grazes");
        assertThat(before.summary().foundTypes()).isEmpty();
    }

    @Test
    void theWarningsHoldWhatTheFitAndTheCallerNoted(@TempDir Path folder) {
        Network data = Networks.read(Networks.table(folder, "net.csv", "source,target,type a,b,x b,c,NA"));
        Run run = Run.of(data, new DetectionSettings().novelty(false).renames(Map.of("y", "x")), WORK);
        assertThat(String.join("|", run.noting(List.of("Mine.")).warnings()))
                .containsSubsequence("\"NA\"", "\"y\"", "Mine.");
    }
}
