package org.nabla.core.study;

import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EdgeMatchingTest {
    private static List<EdgeKey> keys(String all) {
        return Arrays.stream(all.split(" ")).map(Studies::key).collect(toList());
    }

    /** The first stored edge was answered with y. A key is source, target, type, time, cells and id. */
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "sorted, a|b|x|||0 a|b|z|||1, a|b|z|||0 a|b|x|||1, 1 0",
        "other ends, a|b|x b|a|x, b|a|x a|c|x, -1 0",
        "deleted beside another, a|b|x a|b|z, a|b|z, -1 0",
        "twins by their ids, a|b|||c|7 a|b|||c|8, a|b|||c|8 a|b|||c|7, 1 0",
        "twins by their cells before their row numbers, a|b|||c|0 a|b|||d|1, a|b|||d|0 a|b|||c|1, 1 0",
        "twins whose cells were edited, a|b|||c|7 a|b|||d|8, a|b|||e|8 a|b|||f|7, 1 0",
        "cells and ids edited, a|b|x||c|0 a|b|z||c|1, a|b|z||d|2 a|b|x||d|3, 1 0",
        "the answer copied into the type, a|b||||0 a|b||||1, a|b||||2 a|b|y|||3 a|b|z|||4, 1 0",
        "type and time edited under an id, a|b|x|1||7 a|b|x|2||8, a|b|z|3||8 a|b|z|4||7, 1 0",
        "a sole edge with another type, a|b|x|||0, a|b|z|||1, 0",
        "no telling which, a|b|x|||0, a|b|v|||1 a|b|w|||2, -1",
        "another event, a|b|x|2019||0, a|b|x|2020||1, -1",
        "the file gained dates, a|b|x|||0, a|b|z|2020||1 a|b|x|2020||2, 1"
    })
    void anEdgeIsFoundAgain(String edit, String stored, String present, String places) {
        assertThat(EdgeMatching.of(
                        keys(stored),
                        keys(present),
                        edge -> edge == 0 ? "y" : "",
                        edit.equals("the file gained dates")))
                .containsExactly(Arrays.stream(places.split(" "))
                        .mapToInt(Integer::parseInt)
                        .toArray());
    }

    @Test
    void aKeyCanMoveToOtherEnds() {
        assertThat(Studies.key("a|b|x|1")
                        .between(new EdgeKey.End("c", ""), new EdgeKey.End("d", ""))
                        .identity())
                .isEqualTo("c\td\tx\t1\t0");
    }
}
