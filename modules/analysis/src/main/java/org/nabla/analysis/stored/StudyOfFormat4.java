package org.nabla.analysis.stored;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nabla.analysis.labels.CheckedTypes;
import org.nabla.analysis.labels.NearMiss;
import org.nabla.analysis.study.Vocabulary;
import org.nabla.core.study.Answer;
import org.nabla.core.study.NewNames;
import org.nabla.io.text.TypeValues;
import org.nabla.plugin.settings.DetectionSettings;

/** Brings the JSON of a study of Nabla 1.3 into today's form, so that its answers and its bounds stay as they were. */
final class StudyOfFormat4 {
    private StudyOfFormat4() {}

    static void convert(JsonObject root) {
        root.addProperty("input_lacks", 0);
        numberAskings(StudyReader.field(root, "log").getAsJsonArray());
        for (JsonElement card : StudyReader.field(root, "cards").getAsJsonArray()) {
            card.getAsJsonObject().addProperty("stands_alone", true);
            card.getAsJsonObject().add("drawn_as", new JsonObject());
            StudyReader.field(card, "draws").getAsJsonArray().forEach(draw -> keepMeaning(draw, card, root));
        }
    }

    /** The answers that had been replaced belong to a first asking, and what replaced them to a second. */
    private static void numberAskings(JsonArray log) {
        Map<JsonElement, List<JsonObject>> byEdge = StudyReader.list(log, JsonElement::getAsJsonObject).stream()
                .collect(groupingBy(entry -> StudyReader.field(entry, "edge"), LinkedHashMap::new, toList()));
        for (List<JsonObject> entries : byEdge.values()) {
            boolean corrected = entries.stream().anyMatch(StudyOfFormat4::isReplaced);
            for (JsonObject entry : entries) {
                boolean blank = StudyReader.text(entry, "answer").isEmpty();
                boolean asked = blank
                        && StudyReader.field(entry, "notes").getAsJsonObject().size() == 0;
                entry.addProperty("kind", asked ? "question" : "answer");
                entry.addProperty("why", "");
                entry.addProperty("asking", corrected && !blank && !isReplaced(entry) ? 2 : 1);
            }
            if (corrected
                    && entries.stream().allMatch(entry -> entry.get("asking").getAsInt() == 1)) {
                JsonObject withdrawal = entries.get(entries.size() - 1).deepCopy();
                withdrawal.addProperty("kind", "withdrawal");
                withdrawal.addProperty("answer", "");
                withdrawal.addProperty("asking", 2);
                log.add(withdrawal);
            }
        }
    }

    private static boolean isReplaced(JsonObject entry) {
        return StudyReader.field(entry, "replaced").getAsBoolean();
    }

    /**
     * That release read some texts as the name that they resembled. Each such reading becomes a rename that the user
     * can see.
     */
    private static void keepMeaning(JsonElement draw, JsonElement card, JsonObject root) {
        String text = StudyReader.text(draw, "answer");
        String countsAs = StudyReader.text(draw, "counts_as");
        JsonObject renames = StudyReader.field(root, "renames").getAsJsonObject();
        DetectionSettings settings = StoredSettings.read(
                        StudyReader.field(root, "settings").toString())
                .orElseGet(DetectionSettings::new);
        List<String> fresh = StudyReader.texts(root, "new_names");
        List<String> known = StudyReader.texts(card, "known_types");
        Vocabulary today = new Vocabulary(known, settings, new NewNames(fresh, Map.of()));
        if (countsAs.equals("gap") || renames.has(text) || today.read(text).kind != Answer.Kind.UNCLEAR) {
            return;
        }
        String named = known.stream()
                .filter(type -> TypeValues.key(text).contains(TypeValues.key(type)))
                .collect(joining("; "));
        Optional<String> meant = countsAs.equals("hit")
                ? NearMiss.of(text, fresh)
                : today.nearSpelling(text)
                        .or(() -> Optional.of(named).filter(names -> !names.isEmpty()))
                        .or(() -> Optional.of(CheckedTypes.NO_SUCH_EDGE)
                                .filter(choice -> text.matches("(?i)(no|do|false|wrong|spurious).*")));
        meant.ifPresent(name -> renames.addProperty(text, name));
    }
}
