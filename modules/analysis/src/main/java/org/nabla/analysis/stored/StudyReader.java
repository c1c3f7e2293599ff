package org.nabla.analysis.stored;

import static java.util.stream.Collectors.toMap;
import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nabla.analysis.study.StoredStudy;
import org.nabla.analysis.study.StudyWriter;
import org.nabla.core.UnusableInputException;
import org.nabla.core.leads.Lead;
import org.nabla.core.study.Claim;
import org.nabla.core.study.EdgeKey;
import org.nabla.core.study.Entry;
import org.nabla.core.study.FrozenCard;
import org.nabla.core.study.Log;
import org.nabla.core.study.NewNames;
import org.nabla.core.study.ShareBounds;
import org.nabla.core.study.Study;
import org.nabla.io.reading.file.FileFailures;
import org.nabla.plugin.settings.DetectionSettings;

/**
 * Reads what {@link StudyWriter} wrote, and refuses a study that is not whole. Gson's binding would pass over a missing
 * field in silence, and a study with a gap must never count as proof.
 */
public final class StudyReader {
    private final List<EdgeKey> edges;

    private final int format;

    private StudyReader(List<EdgeKey> edges, int format) {
        this.edges = edges;
        this.format = format;
    }

    public static StoredStudy read(String json) {
        return read(new StringReader(json));
    }

    /** The edges are most of a study, and so are read one by one. */
    private static StoredStudy read(Reader text) {
        try {
            JsonReader json = new JsonReader(text);
            JsonObject root = new JsonObject();
            List<EdgeKey> edges = new ArrayList<>();
            json.beginObject();
            while (json.hasNext()) {
                String name = json.nextName();
                root.add(name, name.equals("edges") ? readEdges(json, edges) : JsonParser.parseReader(json));
                if (name.equals(StudyWriter.MARK) && root.get(name).getAsInt() > StudyWriter.FORMAT) {
                    throw unusable("StudyReader.later");
                }
            }
            json.endObject();
            require(json.peek() == JsonToken.END_DOCUMENT && root.has("edges"), "edges");
            return new StudyReader(edges, field(root, StudyWriter.MARK).getAsInt()).stored(root);
        } catch (IOException
                | JsonParseException
                | IllegalStateException
                | UnsupportedOperationException
                | NumberFormatException
                | StackOverflowError e) {
            throw damaged(say("StudyReader.noJson"));
        }
    }

    private static JsonElement readEdges(JsonReader json, List<EdgeKey> edges) throws IOException {
        Map<List<String>, EdgeKey.End> ends = new HashMap<>();
        Function<List<String>, EdgeKey.End> end =
                names -> ends.computeIfAbsent(names, unseen -> new EdgeKey.End(names.get(0), names.get(1)));
        json.beginArray();
        while (json.hasNext()) {
            List<String> cells = list(JsonParser.parseReader(json), JsonElement::getAsString);
            require(cells.size() == StudyWriter.EDGE_FIELDS.size(), "edges");
            edges.add(new EdgeKey(
                    end.apply(List.of(cells.get(0), cells.get(7))),
                    end.apply(List.of(cells.get(1), cells.get(8))),
                    cells.get(2).intern(),
                    cells.get(3),
                    Integer.parseInt(cells.get(4)),
                    cells.get(5),
                    cells.get(6)));
        }
        json.endArray();
        return new JsonArray();
    }

    private static UnusableInputException damaged(String cause) {
        return unusable("StudyReader.damaged", cause);
    }

    private static void require(boolean holds, String field) {
        if (!holds) {
            throw damaged(say("StudyReader.badField", field));
        }
    }

    static JsonElement field(JsonElement object, String name) {
        require(object.getAsJsonObject().has(name), name);
        return object.getAsJsonObject().get(name);
    }

    static String text(JsonElement object, String name) {
        return field(object, name).getAsString();
    }

    static List<String> texts(JsonElement object, String name) {
        return list(field(object, name), JsonElement::getAsString);
    }

    private static Map<String, String> textsByName(JsonElement object, String name) {
        Map<String, String> texts = new LinkedHashMap<>();
        field(object, name)
                .getAsJsonObject()
                .entrySet()
                .forEach(entry -> texts.put(entry.getKey(), entry.getValue().getAsString()));
        return texts;
    }

    static <T> List<T> list(JsonElement array, Function<JsonElement, T> form) {
        List<T> items = new ArrayList<>();
        array.getAsJsonArray().forEach(item -> items.add(form.apply(item)));
        return items;
    }

    private StoredStudy stored(JsonObject root) {
        if (format < StudyWriter.FORMAT) {
            StudyOfFormat4.convert(root);
        }
        Optional<DetectionSettings> settings =
                StoredSettings.read(field(root, "settings").toString());
        require(settings.isPresent(), "settings");
        List<FrozenCard> cards = list(field(root, "cards"), this::card);
        Set<String> open = new HashSet<>();
        require(cards.stream().allMatch(card -> card.ended || open.add(card.kind + card.number)), "number");
        return new StoredStudy(
                new Study(
                                edges,
                                cards,
                                new Log(list(field(root, "log"), this::entry)),
                                new NewNames(texts(root, "new_names"), textsByName(root, "renames")))
                        .coloured(textsByName(root, "colours").entrySet().stream()
                                .collect(toMap(Map.Entry::getKey, colour -> Integer.valueOf(colour.getValue())))),
                settings.orElseThrow(),
                new StoredStudy.Input(
                        texts(root, "inputs"),
                        textsByName(root, "input_options"),
                        field(root, "input_edges").getAsInt(),
                        Long.parseUnsignedLong(text(root, "input_fingerprint"), 16),
                        field(root, "input_lacks").getAsInt()));
    }

    private int edge(JsonElement place) {
        require(place.getAsInt() >= 0 && place.getAsInt() < edges.size(), "edges");
        return place.getAsInt();
    }

    private FrozenCard card(JsonElement card) {
        int[] order = list(field(card, "order"), this::edge).stream()
                .mapToInt(Integer::intValue)
                .toArray();
        String kind = text(card, "kind").toUpperCase(Locale.ROOT);
        double prior = field(card, "prior").getAsDouble();
        require(
                order.length > 0
                        && order.length == field(card, "size").getAsInt()
                        && Arrays.stream(order).distinct().count() == order.length,
                "order");
        require(
                Stream.concat(
                                Arrays.stream(Lead.Kind.values()).map(Lead.Kind::name),
                                Stream.of(FrozenCard.NAMED, FrozenCard.REST))
                        .anyMatch(kind::equals),
                "kind");
        require(prior == ShareBounds.JEFFREYS || prior == ShareBounds.FLAT, "prior");
        require(field(card, "number").getAsInt() > 0, "number");
        FrozenCard read = new FrozenCard(
                kind,
                field(card, "number").getAsInt(),
                new Claim(
                        text(card, "rule"), text(card, "within"), text(card, "tests_name"), texts(card, "known_types")),
                new FrozenCard.Origin(
                        text(card, "seed"),
                        prior,
                        field(card, "stands_alone").getAsBoolean(),
                        text(card, "frozen"),
                        texts(card, "inputs")),
                order,
                field(card, "ended").getAsBoolean(),
                textsByName(card, "drawn_as").entrySet().stream()
                        .collect(toMap(place -> Integer.valueOf(place.getKey()), Map.Entry::getValue)));
        if (read.ended || read.followsItsSeed(edges)) {
            return read;
        } else if (format < StudyWriter.FORMAT) {
            // Format 4 forgot what a colleague's copy had called the edges, so this may be no damage. It is no proof
            // either.
            return read.changed(read.number, true);
        }
        throw damaged(say("StudyReader.badOrder"));
    }

    private Entry entry(JsonElement entry) {
        String kind = text(entry, "kind").toUpperCase(Locale.ROOT);
        require(Arrays.stream(Entry.Kind.values()).map(Entry.Kind::name).anyMatch(kind::equals), "kind");
        return new Entry(
                Entry.Kind.valueOf(kind),
                edge(field(entry, "edge")),
                field(entry, "asking").getAsInt(),
                text(entry, "id"),
                text(entry, kind.equals(Entry.Kind.QUESTION.name()) ? "why" : "answer"),
                text(entry, "date"),
                text(entry, "from"),
                textsByName(entry, "notes"));
    }

    /** A file that is damaged is refused by name. */
    public static StoredStudy read(Path file) {
        return FileFailures.naming(file, () -> {
            try (Reader text = Files.newBufferedReader(file)) {
                return read(text);
            }
        });
    }
}
