package org.nabla.analysis.study;

import java.util.Locale;
import java.util.regex.Pattern;
import org.nabla.core.study.DrawOrder;
import org.nabla.core.study.Study;

/**
 * The code in a sheet's column "asking", such as ask1-3fa2b1c9d0e4. It names an edge, and counts how often that edge
 * has been asked about. It begins with letters, so no spreadsheet takes it for a number or a date.
 */
public final class QuestionCode {
    public static final String TITLE = "asking";

    static final Pattern CODE = Pattern.compile("(?i)ask(\\d{1,6})-(\\p{XDigit}{12})");

    private QuestionCode() {}

    /** For a row of the network that the study knows. */
    public static String next(OpenStudy study, int row) {
        int edge = study.studyEdge(row);
        return "ask" + study.study().log.nextAsking(edge) + "-" + hash(study.study(), edge);
    }

    static String hash(Study study, int edge) {
        long hash =
                DrawOrder.hashes(new int[] {edge}, any -> study.edges.get(edge).identity())[0];
        return String.format(Locale.ROOT, "%012x", hash >>> Short.SIZE);
    }
}
