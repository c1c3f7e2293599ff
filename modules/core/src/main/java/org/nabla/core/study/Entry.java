package org.nabla.core.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** One line of a study's log. No line is ever dropped or changed. */
public final class Entry {
    /** The source of answers that were typed in Nabla's window. */
    public static final String WINDOW = "window";
    /** The source of answers that stood in the network's own column. */
    public static final String COLUMN = "checked_type";

    /** What happened. */
    public enum Kind {
        /** The edge was put on a sheet, or skipped in the window. The text says why it was asked about. */
        QUESTION,
        /** The text is the answer as it was typed. It is empty for a row that has only notes. */
        ANSWER,
        /** The user took back the answers to all earlier askings. */
        WITHDRAWAL
    }

    public final Kind kind;
    /** A place in {@link Study#edges}. */
    public final int edge;
    /** Counts from 1 how often the edge was asked about. An edge is asked anew only once it has an answer. */
    public final int asking;
    /** The id by which the source called the edge. */
    public final String id;

    public final String text;
    public final String date;
    /** A sheet's name, {@link #WINDOW} or {@link #COLUMN}. It is only shown, and decides nothing. */
    public final String source;
    /** A sheet's further cells by their titles, such as who looked and where. */
    public final Map<String, String> notes;

    public Entry(
            Kind kind,
            int edge,
            int asking,
            String id,
            String text,
            String date,
            String source,
            Map<String, String> notes) {
        this.kind = kind;
        this.edge = edge;
        this.asking = asking;
        this.id = id;
        this.text = text;
        this.date = date;
        this.source = source;
        this.notes = Collections.unmodifiableMap(new LinkedHashMap<>(notes));
    }

    public boolean isAnswer() {
        return kind == Kind.ANSWER && !text.isEmpty();
    }

    Entry about(int otherEdge) {
        return new Entry(kind, otherEdge, asking, id, text, date, source, notes);
    }

    /** Whether the other entry would add nothing to this one. */
    boolean covers(Entry other) {
        return kind == other.kind
                && asking == other.asking
                && text.equals(other.text)
                && (kind != Kind.QUESTION || id.equals(other.id))
                && notes.entrySet().containsAll(other.notes.entrySet());
    }
}
