package org.nabla.analysis.stored;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.Optional;
import java.util.function.Function;

/** What the conversions of stored JSON share. */
final class StoredJson {
    private StoredJson() {}

    /** Empty if the text is damaged. */
    static <T> Optional<T> read(String json, Function<JsonObject, Optional<T>> conversion) {
        try {
            return conversion.apply(JsonParser.parseString(json).getAsJsonObject());
        } catch (JsonParseException | IllegalStateException | UnsupportedOperationException | NumberFormatException e) {
            return Optional.empty();
        }
    }

    static int format(JsonObject object) {
        return object.has("format") ? object.get("format").getAsInt() : 0;
    }

    /** Adds those fields of the {@code defaults}, a JSON object, that the stored object lacks. */
    static void complete(JsonObject stored, String defaults) {
        JsonParser.parseString(defaults).getAsJsonObject().entrySet().stream()
                .filter(field -> !stored.has(field.getKey()))
                .forEach(field -> stored.add(field.getKey(), field.getValue()));
    }
}
