package org.nabla.core.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nabla.core.math.Indices;

/** Users who do their worst to a card: every step favours the verdict that they hope for, and they stop on any lie. */
class CoverageTest {
    private static final int SIZE = 120;
    private static final int USERS = 300;
    private static final int STEPS = 60;

    @ParameterizedTest
    @ValueSource(ints = {12, 55, 65, 100})
    void editsGapsPickedAnswersAndEarlyStopsLeaveTheBoundsTrue(int trulyNew) {
        SplittableRandom random = new SplittableRandom(trulyNew);
        long misled = IntStream.range(0, USERS)
                .filter(user -> isMisled(user, trulyNew, random))
                .count();

        assertThat(misled).isLessThanOrEqualTo(USERS / 20);
    }

    private static boolean isMisled(int user, int trulyNew, SplittableRandom random) {
        FrozenCard card =
                Studies.card("A", 1, Studies.ANY, DrawOrder.of(Indices.below(SIZE), Integer::toString, "user " + user));
        IntPredicate pleases = edge -> (edge < trulyNew) == (user % 2 == 0);
        IntFunction<Answer> truth = edge -> edge < trulyNew ? Studies.NEW : Studies.KNOWN;
        Map<Integer, Answer> answers = new HashMap<>();
        BitSet gone = new BitSet();
        int asked = 0;
        for (int step = 0; step < STEPS; step++) {
            int any = random.nextInt(SIZE);
            int action = random.nextInt(10);
            if (action == 0) {
                gone.set(pleases.test(any) ? card.edge(asked) : any);
            } else if (action == 1 && pleases.test(any)) {
                answers.put(any, truth.apply(any));
            } else if (action == 2) {
                answers.replaceAll((edge, answer) -> edge == any ? Answer.DISPUTED : answer);
            } else {
                int edge = card.edge(asked++);
                answers.put(edge, action == 3 && !pleases.test(edge) ? Answer.BLANK : truth.apply(edge));
            }
            CardEvidence evidence = new CardEvidence(
                    card,
                    card.claim,
                    edge -> answers.getOrDefault(edge, Answer.NOT_ASKED),
                    gone::get,
                    ShareBounds.ERROR);
            double share = (trulyNew - gone.get(0, trulyNew).cardinality()) / (double) (SIZE - gone.cardinality());
            if (evidence.low() > share + 1e-9 || evidence.high() < share - 1e-9) {
                return true;
            }
        }
        return false;
    }
}
