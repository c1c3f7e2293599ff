package org.nabla.analysis.types;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameFormTest {
    @ParameterizedTest
    @CsvSource({
        "works_at,is working at",
        "worksAt,worked at",
        "has visited,visits",
        "carries,carried",
        "stops,stopped",
        "is a member of,members of",
        "regulates,regulated",
        "is located in,located in",
        "had children,has children"
    })
    void formsOfOneNameShareAKey(String one, String other) {
        assertThat(new NameForm(one).key).isEqualTo(new NameForm(other).key);
        assertThat(new NameForm(one).passive).isEqualTo(new NameForm(other).passive);
    }

    @ParameterizedTest
    @CsvSource({
        "up-regulates,down-regulates",
        "regulates,does not regulate",
        "employs,employer",
        "employer,employee",
        "has part,is part",
        "killed,was killed",
        "flies to,flies from",
        "type a,type",
        "+,-",
        "CD4+,CD4-"
    })
    void otherNamesDoNot(String one, String other) {
        assertThat(new NameForm(one).key).isNotEqualTo(new NameForm(other).key);
    }

    @Test
    void aPassiveIsItsActiveReversed() {
        assertThat(new NameForm("is eaten by").passive).isTrue();
        assertThat(new NameForm("was funded by").key).isEqualTo(new NameForm("funds").key);
        assertThat(new NameForm("stands by").passive).isFalse();
    }
}
