package org.nabla.plugin.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DetectionSettingsTest {
    @Test
    void allColumnsAreUsedUnlessSomeAreNamed() {
        assertThat(new DetectionSettings().useAllColumns()).isTrue();
        assertThat(new DetectionSettings().useColumns(List.of("age")).useAllColumns())
                .isFalse();
    }

    @Test
    void aCopyIsEqualAndIndependent() {
        DetectionSettings settings = new DetectionSettings().seed(7).renames(Map.of("a", "b"));
        DetectionSettings copy = settings.copy();
        assertThat(copy.toJson()).isEqualTo(settings.toJson());
        copy.seed(8);
        assertThat(settings.seed()).isEqualTo(7);
    }
}
