package org.nabla.analysis.stored;

import static org.nabla.io.text.Texts.say;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import org.nabla.analysis.Palette;
import org.nabla.analysis.summary.Card;
import org.nabla.analysis.summary.Summary;

/** Reads the summary that a project keeps. It fills in what earlier formats lack, so a screen finds every field. */
public final class StoredSummary {
    /** Format 1 kept no summary. */
    static final int OLDEST_FORMAT = 2;

    private static final List<String> ALWAYS_STORED =
            List.of("headline", "verdict", "aboutLabels", "goBy", "cards", "worthLabelling");
    private static final String OF_A_SUMMARY = "{typeNotes: {doubts: []}, questions: [], trackRecord: [], "
            + "typeColours: {}, methods: '', foundTypes: [], otherDraws: [], aboutAnswers: [], unclear: []}";
    private static final String OF_A_CARD = "{kind: CANDIDATE_TYPE, status: OPEN, newShare: {high: 1}, rule: '', "
            + "testedName: '', contrasts: [], traits: [], typical: [], random: []}";

    private StoredSummary() {}

    /** Empty if the text is damaged. */
    public static Optional<Summary> read(String json) {
        return StoredJson.read(json, StoredSummary::converted);
    }

    private static Optional<Summary> converted(JsonObject summary) {
        if (StoredJson.format(summary) < OLDEST_FORMAT || !summary.keySet().containsAll(ALWAYS_STORED)) {
            return Optional.empty();
        }
        StoredJson.complete(summary, OF_A_SUMMARY);
        StoredJson.complete(
                summary, "{leadsWithNabla: " + summary.get("goBy").getAsString().equals("NABLA") + "}");
        objects(summary, "cards").forEach(card -> convert(card, summary));
        objects(summary, "foundTypes").forEach(type -> convert(type.get("look").getAsJsonObject(), summary));
        return Optional.of(new Gson().fromJson(summary, Summary.class));
    }

    static List<JsonObject> objects(JsonObject parent, String name) {
        return StudyReader.list(parent.get(name), JsonElement::getAsJsonObject);
    }

    private static void convert(JsonObject card, JsonObject summary) {
        int number = card.get("number").getAsInt();
        StoredJson.complete(card, OF_A_CARD);
        StoredJson.complete(card, "{colour: " + Palette.type(number).getRGB() + "}");

        // A typical edge came with a sketch of its surroundings.
        JsonArray typical = new JsonArray();
        objects(card, "typical").forEach(edge -> typical.add(edge.has("edge") ? edge.get("edge") : edge));
        card.add("typical", typical);

        // Up to format 3, a card listed the start of its random order, with the edges that had their answers.
        if (!card.has("gone")) {
            JsonElement answered = card.getAsJsonObject("newShare").get("checked");
            JsonArray next = new JsonArray();
            objects(card, "random").stream()
                    .skip(answered == null ? 0 : answered.getAsInt())
                    .limit(Card.TO_CHECK)
                    .forEach(next::add);
            card.add("random", next);
        }
        if (card.has("rareType")) {
            summary.getAsJsonArray("aboutLabels")
                    .add(say("StoredSummary.rareType", card.get("rareType").getAsString(), number));
        }
    }
}
