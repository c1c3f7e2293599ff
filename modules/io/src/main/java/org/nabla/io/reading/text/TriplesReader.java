package org.nabla.io.reading.text;

import static org.nabla.io.text.Texts.unusable;

import java.io.IOException;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nabla.core.Work;
import org.nabla.io.reading.draft.Draft;
import org.nabla.io.reading.draft.DraftColumn;
import org.nabla.io.reading.file.InputFile;
import org.nabla.io.reading.file.Lines;
import org.nabla.io.text.Words;

/**
 * Reads N-Triples and N-Quads. A statement about two resources is an edge, and one about a literal is a node's value.
 */
public final class TriplesReader {
    private static final Pattern STATEMENT = Pattern.compile(
            "(?:<([^>]*+)>|(_:\\S++))\\s*+<([^>]*+)>\\s*+(?:<([^>]*+)>|(_:\\S*[^\\s.])|\"((?:[^\"\\\\]++|"
                    + "\\\\.)*+)\"(?:@[\\w-]++|\\^\\^<[^>]*+>)?)"
                    + "\\s*+(?:<[^>]*+>|_:\\S*[^\\s.])?\\s*+\\.\\s*+(?:#.*)?");
    private static final Pattern ESCAPE =
            Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|U00(0\\p{XDigit}{5}|10\\p{XDigit}{4})|(.))");

    private TriplesReader() {}

    public static Draft read(InputFile file, Work work) throws IOException {
        Draft draft = new Draft();
        DraftColumn predicates = draft.edgeColumn("predicate");
        Lines.each(file, "#", work, line -> {
            Matcher parts = STATEMENT.matcher(line);
            if (!parts.matches()) {
                throw unusable("TriplesReader.noStatement");
            }
            String subject = unescaped(Words.firstGroup(parts));
            if (parts.group(6) == null) {
                predicates.set(
                        draft.addEdge(subject, unescaped(parts.group(parts.group(4) == null ? 5 : 4))),
                        unescaped(parts.group(3)));
                return;
            }
            DraftColumn values = draft.nodeColumn(parts.group(3).replaceFirst(".*[/#](?=.)", ""));
            // A label in a second language would make a list of the node's name.
            if (!values.isTitled("label") || values.get(draft.node(subject)) == null) {
                values.add(draft.node(subject), unescaped(parts.group(6)));
            }
        });
        return draft;
    }

    private static String unescaped(String text) {
        return text.indexOf('\\') < 0
                ? text
                : ESCAPE.matcher(text).replaceAll(escape -> Matcher.quoteReplacement(letter(escape)));
    }

    private static String letter(MatchResult escape) {
        return escape.group(3) == null
                ? Character.toString(Integer.parseInt(Words.firstGroup(escape), 16))
                : escape.group(3).replaceAll("[tbnrf]", " ");
    }
}
