package org.nabla.analysis.stored;

import static java.util.stream.Collectors.toMap;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nabla.analysis.study.OpenStudy;
import org.nabla.core.leads.Lead;
import org.nabla.core.math.Indices;
import org.nabla.core.study.Claim;
import org.nabla.core.study.DrawOrder;
import org.nabla.io.network.Network;

/** The look-ups of a project from before there were studies: the answers of format 2, and the cards of format 3. */
public final class EarlierCards {
    private static final int WITH_RANDOM_ORDERS = 3;

    private final List<JsonObject> cards;

    private EarlierCards(JsonObject summary) {
        cards = StoredJson.format(summary) == WITH_RANDOM_ORDERS ? StoredSummary.objects(summary, "cards") : List.of();
    }

    /** Empty unless the project's stored summary is of one of those formats. */
    public static Optional<EarlierCards> in(String summaryJson) {
        return StoredJson.read(
                summaryJson,
                summary -> Optional.of(summary)
                        .filter(stored -> StoredJson.format(stored) <= WITH_RANDOM_ORDERS)
                        .map(EarlierCards::new));
    }

    /** Whether there are cards, which a new run keeps together with the settings that they were made with. */
    public boolean hasCards() {
        return !cards.isEmpty();
    }

    /**
     * Adds the answers of the project's column, and freezes each card in the order and with the prior that it had.
     * {@code number} gives a row's card of a kind as the project's columns hold it, or 0.
     */
    public OpenStudy addTo(
            OpenStudy empty, Network data, List<String> known, ToIntBiFunction<Lead.Kind, Integer> number) {
        Map<String, Integer> rowOfId =
                IntStream.range(0, data.edgeCount()).boxed().collect(toMap(data::edgeId, row -> row));
        OpenStudy open = empty.withColumn(false);
        // These formats took every answer for the name of a type at once.
        open = open.declaring(open.checked().all().values());
        for (JsonObject card : cards) {
            Lead.Kind kind = Lead.Kind.valueOf(StudyReader.text(card, "kind"));
            int own = card.get("number").getAsInt();
            int size = card.get("size").getAsInt();
            List<Integer> first = StudyReader.list(
                    card.get("random"), edge -> rowOfId.getOrDefault(StudyReader.text(edge, "id"), -1));
            int[] rest =
                    Indices.where(data.edgeCount(), row -> number.applyAsInt(kind, row) == own && !first.contains(row));
            // Only the start of the order was stored. The edges that have been deleted since are still in the claim.
            int[] order = Stream.of(
                            first.stream().mapToInt(Integer::intValue),
                            Arrays.stream(DrawOrder.of(rest, open::identity, "")),
                            IntStream.generate(() -> -1).limit(size))
                    .flatMapToInt(part -> part)
                    .limit(size)
                    .toArray();
            String within = card.has("within") ? StudyReader.text(card, "within") : "";
            open = open.freezing(kind.name(), own, new Claim("", within, "", known), "", order);
        }
        return open;
    }
}
