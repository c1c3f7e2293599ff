package org.nabla.io.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoreColumnTest {
    @ParameterizedTest
    @CsvSource({
        "novelty,novelty novelty_q,true",
        "novelty,novelty d_top,false",
        "novelty_2,novelty novelty_2 novelty_q_2,true",
        "novelty,novelty novelty_2 novelty_q_2,false",
        "new_type,new_type,false",
        "subtype,subtype proposed_type proposed_type_p proposed_by,true",
        "weight,weight nabla d_top,false"
    })
    void aColumnIsOursOnlyBesideItsFamily(String title, String titles, boolean ours) {
        assertThat(ScoreColumn.isOurs(title, List.of(titles.split(" ")))).isEqualTo(ours);
    }
}
