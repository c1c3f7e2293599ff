package org.nabla.core.leads;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.features.ProfileSpace;

class DependenceTest {
    private final Blocks blocks = new Blocks();
    private final SplittableRandom random = new SplittableRandom(1);

    private boolean holdsKinds() {
        LinkDescriptions described = blocks.described();
        ProfileSpace space = new ProfileSpace(described, described.links().ofType(0));
        return Dependence.isIn(space.sample(), described.links(), space.profile());
    }

    /** The blocks 0 and 1 send edges to 2 and 3, and another type marks 0 and 2. */
    @ParameterizedTest
    @CsvSource({"300,0,true", "250,50,true", "150,150,false", "10,0,false"})
    void itTakesSourcesThatClearlyForetellTheirTargets(int straight, int across, boolean kinds) {
        blocks.add(straight, 0, 2, 0);
        blocks.add(straight, 1, 3, 0);
        blocks.add(across, 0, 3, 0);
        blocks.add(across, 1, 2, 0);
        blocks.add(400, 4, 0, 1);
        blocks.add(400, 2, 5, 1);

        assertThat(holdsKinds()).isEqualTo(kinds);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void hubsAloneAreNoKind(boolean directed) {
        IntStream.range(0, 1500).forEach(i -> blocks.edges.add(hub(), hub(), directed, 0));

        assertThat(holdsKinds()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFileThatReturnsEveryEdgeOfItsHubsOrNoneHoldsNoKind(boolean all) {
        Set<List<Integer>> pairs = new HashSet<>();
        while (pairs.size() < 1500) {
            int source = hub() / 4;
            int target = hub() / 4;
            if (source != target && pairs.add(List.of(Math.min(source, target), Math.max(source, target)))) {
                blocks.edges.add(source, target, true, 0);
                if (all) {
                    blocks.edges.add(target, source, true, 0);
                }
            }
        }

        assertThat(holdsKinds()).isFalse();
    }

    private int hub() {
        return (int) (1000 * Math.pow(random.nextDouble(), 2));
    }

    @ParameterizedTest
    @CsvSource({"0,false", "100,true", "600,false"})
    void edgesThatAreReturnedAreAKindUnlessAllAre(int returned, boolean kinds) {
        for (int i = 0; i < 600; i++) {
            int source = random.nextInt(300);
            int target = random.nextInt(300);
            blocks.edges.add(source, target, true, 0);
            if (i < returned) {
                blocks.edges.add(target, source, true, 0);
            }
        }

        assertThat(holdsKinds()).isEqualTo(kinds);
    }

    @Test
    void hubsThatAreAllJoinedToEachOtherAreNoKind() {
        Set<List<Integer>> pairs = new HashSet<>();
        while (pairs.size() < 4000) {
            int source = (int) Math.pow(400, random.nextDouble());
            int target = (int) Math.pow(400, random.nextDouble());
            if (source != target && pairs.add(List.of(source, target))) {
                blocks.edges.add(source, target, true, random.nextInt(3));
            }
        }
        assertThat(holdsKinds()).isFalse();
    }
}
