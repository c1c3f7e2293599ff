package org.nabla.analysis.cards;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nabla.analysis.study.OpenStudy;
import org.nabla.core.leads.Lead;
import org.nabla.core.math.Indices;
import org.nabla.core.study.Claim;
import org.nabla.core.study.DrawOrder;
import org.nabla.io.network.Network;

/**
 * Turns the cards that a project of format 3 was saved with into a study's, in the order and with the prior they had.
 */
public final class EarlierCards {
    private EarlierCards() {}

    /** With the answers of the project's column. Up to format 3, every text was taken for a name at once. */
    public static OpenStudy withNames(OpenStudy empty) {
        OpenStudy open = empty.withColumn(false);
        return open.declaring(open.checked().all().values());
    }

    /** {@code number} gives a row's card of a kind as the project's columns hold it, or 0. */
    public static OpenStudy addTo(
            OpenStudy empty,
            Network data,
            Digest digest,
            List<String> known,
            ToIntBiFunction<Lead.Kind, Integer> number) {
        Map<String, Integer> rowOfId =
                IntStream.range(0, data.edgeCount()).boxed().collect(toMap(data::edgeId, row -> row));
        OpenStudy open = withNames(empty);
        for (Card card : digest.cards()) {
            List<Integer> first = card.randomEdges().stream()
                    .map(edge -> rowOfId.getOrDefault(edge.id(), -1))
                    .collect(toList());
            int[] rest = Indices.where(
                    data.edgeCount(),
                    row -> number.applyAsInt(card.kind(), row) == card.number() && !first.contains(row));
            // Only the start of the order was stored. The edges that have been deleted since are still in the claim.
            int[] order = Stream.of(
                            first.stream().mapToInt(Integer::intValue),
                            Arrays.stream(DrawOrder.of(rest, open::identity, "")),
                            IntStream.generate(() -> -1).limit(card.size()))
                    .flatMapToInt(part -> part)
                    .limit(card.size())
                    .toArray();
            open = open.freezing(
                    card.kind().name(),
                    card.number(),
                    new Claim("", card.within().orElse(""), "", known),
                    "",
                    order);
        }
        return open;
    }
}
