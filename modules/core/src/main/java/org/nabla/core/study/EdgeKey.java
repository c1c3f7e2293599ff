package org.nabla.core.study;

/** An edge as a study knows it, whatever its place in the file. */
public final class EdgeKey {
    /** A node by its id and by its name, since either may change while the other stays. */
    public static final class End {
        public final String id;
        public final String name;

        public End(String id, String name) {
            this.id = id;
            this.name = name;
        }
    }

    public final End source;
    public final End target;
    /** As the type column has it; empty for none. */
    public final String type;
    /** Empty for none. */
    public final String time;
    /** From 0 among the edges that agree in all of the above. */
    public final int copy;
    /** It may be a mere row number, and so it only decides between edges on one pair of nodes. */
    public final String id;
    /** A digest of the edge's other columns, which decides in the same way. */
    public final String cells;

    public EdgeKey(End source, End target, String type, String time, int copy, String id, String cells) {
        this.source = source;
        this.target = target;
        this.type = type;
        this.time = time;
        this.copy = copy;
        this.id = id;
        this.cells = cells;
    }

    public EdgeKey between(End from, End to) {
        return new EdgeKey(from, to, type, time, copy, id, cells);
    }

    /** The text from which {@link DrawOrder} draws the edge's place. */
    public String identity() {
        return source.id + '\t' + target.id + '\t' + type + '\t' + time + '\t' + copy;
    }
}
