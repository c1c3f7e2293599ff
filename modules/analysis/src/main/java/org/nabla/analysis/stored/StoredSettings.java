package org.nabla.analysis.stored;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.Optional;
import org.nabla.plugin.settings.DetectionSettings;

/** Reads the settings that a project, a study or Gephi's preferences keep. */
public final class StoredSettings {
    /** Up to format 4, a run used no column unless asked to, and took each spelling for a type of its own. */
    private static final String DEFAULTS_UP_TO_4 = "{useAllColumns: false, exactNames: true}";

    private StoredSettings() {}

    /** Empty if the text is damaged. */
    public static Optional<DetectionSettings> read(String json) {
        return StoredJson.read(json, StoredSettings::converted);
    }

    private static Optional<DetectionSettings> converted(JsonObject stored) {
        int format = StoredJson.format(stored);
        if (format < DetectionSettings.FORMAT) {
            StoredJson.complete(stored, DEFAULTS_UP_TO_4);
            stored.addProperty("format", DetectionSettings.FORMAT);
        }
        return Optional.of(new Gson().fromJson(stored, DetectionSettings.class))
                .filter(settings -> format > 0 && settings.labelling() != null);
    }
}
