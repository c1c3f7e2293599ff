package org.nabla.analysis.study;

import static java.util.stream.Collectors.toMap;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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
import org.nabla.io.text.Texts;
import org.nabla.io.text.Words;
import org.nabla.plugin.settings.DetectionSettings;

/** Reads what {@link StudyWriter} wrote, and refuses a study that is not whole. */
public final class StudyReader {
    private final List<EdgeKey> edges;

    private StudyReader(JsonObject root) {
        edges = list(field(root, "edges"), StudyReader::key);
    }

    public static StoredStudy read(String json) {
        try {
            JsonObject root =
                    JsonParser.parseString(json.replaceFirst("^\uFEFF", "")).getAsJsonObject();
            if (field(root, "nabla_study").getAsInt() > StudyWriter.FORMAT) {
                throw new UnusableInputException(Texts.of(StudyReader.class, "later"));
            }
            return new StudyReader(root).stored(root);
        } catch (JsonParseException
                | IllegalStateException
                | UnsupportedOperationException
                | NumberFormatException
                | StackOverflowError e) {
            throw damaged(Texts.of(StudyReader.class, "noJson"));
        }
    }

    private static UnusableInputException damaged(String cause) {
        return new UnusableInputException(Texts.of(StudyReader.class, "damaged", cause));
    }

    private static void require(boolean holds, String field) {
        if (!holds) {
            throw damaged(Texts.of(StudyReader.class, "badField", Words.quote(field)));
        }
    }

    private static JsonElement field(JsonElement object, String name) {
        require(object.getAsJsonObject().has(name), name);
        return object.getAsJsonObject().get(name);
    }

    private static String text(JsonElement object, String name) {
        return field(object, name).getAsString();
    }

    private static List<String> texts(JsonElement object, String name) {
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

    private static <T> List<T> list(JsonElement array, Function<JsonElement, T> form) {
        List<T> items = new ArrayList<>();
        array.getAsJsonArray().forEach(item -> items.add(form.apply(item)));
        return items;
    }

    private static EdgeKey key(JsonElement array) {
        List<String> cells = list(array, JsonElement::getAsString);
        require(cells.size() == StudyWriter.EDGE_FIELDS.size(), "edges");
        return new EdgeKey(
                new EdgeKey.End(cells.get(0), cells.get(7)),
                new EdgeKey.End(cells.get(1), cells.get(8)),
                cells.get(2),
                cells.get(3),
                Integer.parseInt(cells.get(4)),
                cells.get(5),
                cells.get(6));
    }

    private StoredStudy stored(JsonObject root) {
        Optional<DetectionSettings> settings =
                DetectionSettings.fromJson(field(root, "settings").toString());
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
                        Long.parseUnsignedLong(text(root, "input_fingerprint"), 16)));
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
        require(Arrays.stream(Lead.Kind.values()).map(Lead.Kind::name).anyMatch(kind::equals), "kind");
        require(prior == ShareBounds.JEFFREYS || prior == ShareBounds.FLAT, "prior");
        require(field(card, "number").getAsInt() > 0, "number");
        return new FrozenCard(
                kind,
                field(card, "number").getAsInt(),
                new Claim(
                        text(card, "rule"), text(card, "within"), text(card, "tests_name"), texts(card, "known_types")),
                new FrozenCard.Origin(text(card, "seed"), prior, text(card, "frozen"), texts(card, "inputs")),
                order,
                field(card, "ended").getAsBoolean());
    }

    private Entry entry(JsonElement entry) {
        return new Entry(
                edge(field(entry, "edge")),
                text(entry, "id"),
                text(entry, "answer"),
                text(entry, "date"),
                text(entry, "from"),
                textsByName(entry, "notes"),
                field(entry, "replaced").getAsBoolean());
    }
}
