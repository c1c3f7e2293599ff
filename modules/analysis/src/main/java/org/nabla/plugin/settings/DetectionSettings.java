package org.nabla.plugin.settings;

import com.google.gson.Gson;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.labels.TypeList;
import org.nabla.core.Labelling;

/** How to run a detection. The defaults suit most networks and change nothing but the score columns. */
public final class DetectionSettings {
    /** The stored format that {@link #toJson} writes. */
    public static final int FORMAT = 5;

    private static final Gson GSON = new Gson();

    // The field names are the stored format: add to them, but never rename one.
    @SuppressWarnings("unused") // read when the settings are loaded
    private int format = FORMAT;

    private @Nullable String typeColumn;
    private @Nullable List<String> knownTypes;
    private boolean poolKnown;
    private boolean includeKnown;
    private @Nullable Boolean visibleOnly;
    private @Nullable String truthColumn;
    private boolean novelty = true;
    private Labelling labelling = Labelling.AUTO;
    private long seed = 1;
    private boolean evaluate;
    private @Nullable Score colourBy;
    private boolean filterToFound;
    private @Nullable List<String> useColumns;
    private @Nullable Boolean useAllColumns;
    private @Nullable List<String> unlabelledTypes;
    private @Nullable Map<String, String> renames;
    private @Nullable List<String> inside;
    private @Nullable Boolean sameEdges;
    private @Nullable List<String> ignoreColumns;
    private @Nullable List<String> reversedTypes;
    private @Nullable List<String> newTypes;
    private @Nullable Boolean exactNames;

    public String toJson() {
        return GSON.toJson(this);
    }

    public DetectionSettings copy() {
        return GSON.fromJson(toJson(), DetectionSettings.class);
    }

    public @Nullable String typeColumn() {
        return typeColumn;
    }

    /** A column's title or id in any letter case, or Label or Kind. With null, an evident candidate is taken. */
    public DetectionSettings typeColumn(@Nullable String name) {
        typeColumn = name;
        return this;
    }

    public @Nullable List<String> knownTypes() {
        return knownTypes == null ? null : List.copyOf(knownTypes);
    }

    /** With null, every value is known that is not empty and says more than "unknown" or "NA". */
    public DetectionSettings knownTypes(@Nullable List<String> values) {
        knownTypes = values == null ? null : List.copyOf(values);
        return this;
    }

    public boolean poolKnown() {
        return poolKnown;
    }

    /** Treats all known types as one. */
    public DetectionSettings poolKnown(boolean pool) {
        poolKnown = pool;
        return this;
    }

    public boolean includeKnown() {
        return includeKnown;
    }

    /** Lets known edges into D-Top, as the paper's experiments do. */
    public DetectionSettings includeKnown(boolean include) {
        includeKnown = include;
        return this;
    }

    public @Nullable Boolean visibleOnly() {
        return visibleOnly;
    }

    /** With null, the whole graph is scored, or the visible one while the timeline is active. */
    public DetectionSettings visibleOnly(@Nullable Boolean visible) {
        visibleOnly = visible;
        return this;
    }

    public @Nullable String truthColumn() {
        return truthColumn;
    }

    /** A column with the true types. It is only used to grade the scores. */
    public DetectionSettings truthColumn(@Nullable String name) {
        truthColumn = name;
        return this;
    }

    public boolean novelty() {
        return novelty;
    }

    public DetectionSettings novelty(boolean compute) {
        novelty = compute;
        return this;
    }

    public Labelling labelling() {
        return labelling;
    }

    public DetectionSettings labelling(Labelling collected) {
        labelling = collected;
        return this;
    }

    public long seed() {
        return seed;
    }

    public DetectionSettings seed(long randomSeed) {
        seed = randomSeed;
        return this;
    }

    public boolean evaluate() {
        return evaluate;
    }

    /** Also hides each known type in turn, and reports how well the scores find it. */
    public DetectionSettings evaluate(boolean hideEachType) {
        evaluate = hideEachType;
        return this;
    }

    public @Nullable Score colourBy() {
        return colourBy;
    }

    /** With null, the edges keep their colours. */
    public DetectionSettings colourBy(@Nullable Score score) {
        colourBy = score;
        return this;
    }

    public boolean filterToFound() {
        return filterToFound;
    }

    /** Switches on a filter that keeps the edges found, unless another filter is active. */
    public DetectionSettings filterToFound(boolean filter) {
        filterToFound = filter;
        return this;
    }

    public List<String> useColumns() {
        return useColumns == null ? List.of() : List.copyOf(useColumns);
    }

    /**
     * Node and edge columns for novelty to learn from, by title or id. "node:" or "edge:" before a name settles
     * which is meant.
     */
    public DetectionSettings useColumns(List<String> names) {
        useColumns = names.isEmpty() ? null : List.copyOf(names);
        return this;
    }

    public boolean useAllColumns() {
        return useAllColumns == null ? useColumns == null : useAllColumns;
    }

    /**
     * Also uses every column that describes nodes or edges and does not give the labels away. That is the default,
     * unless columns are named.
     */
    public DetectionSettings useAllColumns(boolean all) {
        useAllColumns = all;
        return this;
    }

    public List<String> ignoreColumns() {
        return ignoreColumns == null ? List.of() : List.copyOf(ignoreColumns);
    }

    /** Columns that {@link #useAllColumns} leaves out, named as for {@link #useColumns}. */
    public DetectionSettings ignoreColumns(List<String> names) {
        ignoreColumns = names.isEmpty() ? null : List.copyOf(names);
        return this;
    }

    public List<String> unlabelledTypes() {
        return unlabelledTypes == null ? List.of() : List.copyOf(unlabelledTypes);
    }

    /** Values of the type column that count as no label, such as "other". Their edges are searched. */
    public DetectionSettings unlabelledTypes(List<String> values) {
        unlabelledTypes = values.isEmpty() ? null : List.copyOf(values);
        return this;
    }

    public Map<String, String> renames() {
        return renames == null ? Map.of() : Collections.unmodifiableMap(renames);
    }

    /** Reads each type that is a key under the name that is its value. The type column stays as it is. */
    public DetectionSettings renames(Map<String, String> newNames) {
        renames = newNames.isEmpty() ? null : new TreeMap<>(newNames);
        return this;
    }

    /** All that these settings say about the words for types. Internal. */
    public TypeList typeList() {
        return new TypeList(
                knownTypes,
                unlabelledTypes(),
                renames(),
                Objects.requireNonNullElse(reversedTypes, List.of()),
                Objects.requireNonNullElse(newTypes, List.of()),
                Boolean.TRUE.equals(exactNames));
    }

    /** Internal. */
    public DetectionSettings typeList(TypeList list) {
        reversedTypes = list.reversed.isEmpty() ? null : List.copyOf(list.reversed);
        newTypes = list.newTypes.isEmpty() ? null : List.copyOf(list.newTypes);
        exactNames = list.exact ? true : null;
        return knownTypes(list.known).unlabelledTypes(list.noLabel).renames(list.readAs);
    }

    public List<String> inside() {
        return inside == null ? List.of() : List.copyOf(inside);
    }

    /** Known types to spend all subtype cards on. With none, the commonest types are searched. */
    public DetectionSettings inside(List<String> types) {
        inside = types.isEmpty() ? null : List.copyOf(types);
        return this;
    }

    public boolean sameEdges() {
        return Boolean.TRUE.equals(sameEdges);
    }

    /** Scores the part of the graph that the last run scored, whatever is visible now. */
    public DetectionSettings sameEdges(boolean same) {
        sameEdges = same ? true : null;
        return this;
    }
}
