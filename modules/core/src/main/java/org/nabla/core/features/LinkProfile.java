package org.nabla.core.features;

import gnu.trove.map.hash.TIntIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Ranks;

/**
 * Everything that could tell one kind of link from another, as numbers: shape, the known types around the ends and on
 * the way between them, and the columns. Categories become one number for each value that is common among the focus
 * links. A link's own type and time play no part. A row costs its width.
 */
public final class LinkProfile {
    private static final int MOST_FACETS = 160;

    /** The commonest values of a category or items of a list that are told apart. */
    static final int MOST_VALUES = 12;

    private static final int MOST_PATHS = 24;

    /** A value gets a number of its own if this share of the focus links have it. */
    private static final double COMMON = 0.02;

    private final LabelledLinks links;
    private final ShapeFeatures shape;
    private final TypesAround around;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Facet.Place> places = new ArrayList<>();
    private final BitSet ofColumns = new BitSet();

    /** Writes a few neighbouring numbers of a row that is all zeros there. */
    private interface Block {
        void write(int link, float[] row);
    }

    public LinkProfile(LinkDescriptions described, int[] focus) {
        links = described.links();
        shape = described.shape();
        around = described.around();
        LinkGraph graph = links.graph();
        int[] seen = Arrays.stream(focus).map(links::oriented).toArray();
        reserve(ShapeFeatures.PER_NODE, Facet.Place.SOURCE);
        reserve(ShapeFeatures.PER_NODE, Facet.Place.TARGET);
        reserve(shape.width() - 2 * ShapeFeatures.PER_NODE, Facet.Place.BOTH_ENDS);
        reserve(around.width(), Facet.Place.SOURCE);
        reserve(around.width(), Facet.Place.TARGET);
        addValues(Facet.Place.SOURCE, graph::source, seen);
        addValues(Facet.Place.TARGET, graph::target, seen);
        addValues(
                Facet.Place.BOTH_ENDS,
                link -> links.reverse(link) < 0 || links.isUndirected(link) ? -1 : links.type(links.reverse(link)),
                seen);
        addPaths(described.paths(), seen);
        int first = width();
        described.columnFeatures().all().stream()
                .filter(facet -> facet.isOrdered() || facet.place() != Facet.Place.BOTH_ENDS)
                .filter(facet -> !facet.column().attribute().isTime())
                .limit(MOST_FACETS)
                .forEachOrdered(facet -> {
                    if (facet.isOrdered()) {
                        int at = reserve(1, facet.place());
                        blocks.add((link, row) ->
                                row[at] = facet.classOf(link) == 0 ? facet.classes() / 2f : facet.classOf(link));
                    } else {
                        addValues(facet.place(), link -> facet.classOf(link) - 1, seen);
                    }
                });
        ofColumns.set(first, width());
    }

    private int reserve(int count, Facet.Place place) {
        places.addAll(Collections.nCopies(count, place));
        return places.size() - count;
    }

    /** Negative values are gaps. */
    private void addValues(Facet.Place place, IntUnaryOperator value, int[] focus) {
        TIntIntHashMap placeOf = commonest(Arrays.stream(focus).map(value), focus.length, MOST_VALUES, place);
        if (!placeOf.isEmpty()) {
            blocks.add((link, row) -> mark(row, placeOf.get(value.applyAsInt(link))));
        }
    }

    private void addPaths(TypedPaths paths, int[] focus) {
        TIntIntHashMap placeOf = commonest(
                Arrays.stream(focus).flatMap(link -> new String(paths.of(link)).chars()),
                focus.length,
                MOST_PATHS,
                Facet.Place.BOTH_ENDS);
        blocks.add((link, row) -> {
            for (char kind : paths.of(link)) {
                mark(row, placeOf.get(kind));
            }
        });
    }

    /** The shape comes first, so 0 is no value's place. */
    private static void mark(float[] row, int at) {
        if (at > 0) {
            row[at] = 1;
        }
    }

    private TIntIntHashMap commonest(IntStream values, int rows, int most, Facet.Place place) {
        TIntIntHashMap counts = new TIntIntHashMap();
        values.filter(value -> value >= 0).forEach(value -> counts.adjustOrPutValue(value, 1, 1));
        int[] common = Indices.where(counts.keys(), value -> counts.get(value) >= Math.max(3, COMMON * rows));
        Arrays.sort(common);
        TIntIntHashMap placeOf = new TIntIntHashMap();
        Arrays.stream(Ranks.bestFirst(common, counts::get))
                .limit(most)
                .forEachOrdered(value -> placeOf.put(value, reserve(1, place)));
        return placeOf;
    }

    public int width() {
        return places.size();
    }

    /** What the number at this place of a row describes. */
    public Facet.Place place(int at) {
        return places.get(at);
    }

    public boolean isDegree(int at) {
        return ShapeFeatures.isDegree(at);
    }

    public boolean isOfColumn(int at) {
        return ofColumns.get(at);
    }

    /** Whether the number is a count or a rank, and not a share or a yes-or-no. */
    static boolean isUnbounded(float[][] rows, int at) {
        return Arrays.stream(rows).anyMatch(row -> row[at] > 1);
    }

    /**
     * Whether the number says nothing about the other end. A node's mean over its links, for one, takes in this link
     * too.
     */
    public boolean isOfOnePlace(int at) {
        return at < shape.width() ? ShapeFeatures.isDegree(at) : place(at) != Facet.Place.BOTH_ENDS;
    }

    /** Overwrites the row, and returns it. */
    public float[] describe(int link, float[] row) {
        Arrays.fill(row, 0);
        shape.describe(link, row, 0);
        around.describe(links.graph().source(link), link, row, shape.width());
        around.describe(links.graph().target(link), link, row, shape.width() + around.width());
        for (Block block : blocks) {
            block.write(link, row);
        }
        return row;
    }

    public float[][] rows(int[] chosen) {
        return Arrays.stream(chosen)
                .mapToObj(link -> describe(link, new float[width()]))
                .toArray(float[][]::new);
    }
}
