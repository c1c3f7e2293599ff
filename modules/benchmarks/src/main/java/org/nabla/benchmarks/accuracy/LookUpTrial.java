package org.nabla.benchmarks.accuracy;

import static java.util.stream.Collectors.toMap;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.nabla.analysis.result.Fit;
import org.nabla.analysis.result.QuestionOrder;
import org.nabla.analysis.result.Result;
import org.nabla.core.Work;
import org.nabla.core.math.Indices;
import org.nabla.core.study.Entry;
import org.nabla.core.study.Proof;
import org.nabla.core.study.Study;

/** The whole job, by a user who answers two sheets of forty questions truly and declares each new name. */
final class LookUpTrial {
    /**
     * The mean F1 of the hidden types' names on the edges that were not asked about, after one sheet and after both.
     */
    final double[] f1 = new double[2];
    /** The share of the hidden edges that are proved by name in the end. */
    final double proved;
    /** 1 if some proved count is more than the truth. */
    final double tooHigh;

    LookUpTrial(TrueNetwork network, Fit fit, int[] hidden) {
        Work work = Work.unobserved();
        Result result = fit.given(fit.open(Study.EMPTY, List.of()), work);
        for (int sheet = 0; sheet < f1.length; sheet++) {
            Map<Integer, String> answers = new QuestionOrder(result)
                    .nextSheet().stream()
                            .collect(
                                    toMap(check -> check.edge, check -> TrueNetwork.nameOf(network.types[check.edge])));
            result = result.with(
                    result.study().declaring(answers.values()).deciding(answers, Entry.WINDOW, Map.of()), work);
            Result now = result;
            f1[sheet] = Arrays.stream(hidden)
                    .mapToDouble(type -> f1(network, now, type))
                    .average()
                    .orElseThrow();
        }
        Proof proof = result.study().proof();
        IntUnaryOperator size = type -> Indices.count(network.types, own -> own == type);
        IntUnaryOperator count = type -> proof.of(TrueNetwork.nameOf(type)).atLeast;
        proved = (double) Arrays.stream(hidden)
                        .map(type -> Math.min(size.applyAsInt(type), count.applyAsInt(type)))
                        .sum()
                / Arrays.stream(hidden).map(size).sum();
        tooHigh = Arrays.stream(hidden).anyMatch(type -> count.applyAsInt(type) > size.applyAsInt(type)) ? 1 : 0;
    }

    private static double f1(TrueNetwork network, Result result, int type) {
        int[] open =
                Indices.where(network.size(), edge -> !result.typing().answers().has(edge));
        int[] named = Indices.where(
                open, edge -> result.nameOf(result.typing().proposal(edge)).equals(TrueNetwork.nameOf(type)));
        IntPredicate truly = edge -> network.types[edge] == type;
        return 2.0 * Indices.count(named, truly) / Math.max(1, named.length + Indices.count(open, truly));
    }
}
