package org.nabla.analysis.result;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nabla.analysis.Networks;
import org.nabla.io.network.Network;
import org.nabla.io.reading.NetworkSource;
import org.nabla.io.reading.file.ReadOption;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.plugin.settings.DetectionSettings;

class CardRuleTest {
    @TempDir
    Path folder;

    private Result result() {
        Network data = new NetworkSource(
                        Networks.table(
                                folder,
                                "net.csv",
                                "source,target,type,mass,directed a,b,eats,1,yes a,c,eats,2.5,yes "
                                        + "c,b,,10,yes b,a,x;y,,no"),
                        null)
                .read(
                        ReadOptions.NONE.with(
                                ReadOption.NODE_TABLE,
                                Networks.table(folder, "nodes.csv", "id,group a,Bird b,Plant c,Bird")),
                        Networks.WORK);
        return Networks.unanswered(new Fit(data, new DetectionSettings().novelty(false), Networks.WORK));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "all|2",
                "type=|2",
                "Type = EATS; target.group=Plant|0",
                "mass>2|1 2",
                "mass<=2.5|0 1",
                "mass=10.0|2",
                "mass!=1|1 2 3",
                "type=\"x;y\"|3",
                "source=a; target=b|0 3",
                "nabla=0; id=1|1"
            })
    void aRuleChoosesItsEdges(String rule, String edges) {
        Result carded = new CardRule(rule, result()).addCard(Networks.WORK);

        assertThat(carded.leads()
                        .all()
                        .get(0)
                        .edges()
                        .sorted()
                        .mapToObj(Integer::toString)
                        .collect(joining(" ")))
                .isEqualTo(edges);
        assertThat(new CardRule(rule, carded).addCard(Networks.WORK).leads().all())
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"group=Plant|target.group", "plants|no condition", "mass>99|No edge fits", ";|no condition"})
    void aBadRuleIsExplained(String rule, String hint) {
        assertThatThrownBy(() -> new CardRule(rule, result()).addCard(Networks.WORK))
                .hasMessageContaining(hint);
    }
}
