package org.nabla.io.reading.json;

import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringReader;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.io.reading.draft.Draft;
import org.nabla.io.reading.file.InputFile;
import org.nabla.io.reading.file.Lines;

/** Reads what NetworkX's write_edgelist writes: two nodes and a Python dictionary on each line. */
public final class EdgeListReader {
    private static final Pattern EDGE = Pattern.compile("(\\S+)\\s+(\\S+)(?:\\s+(\\{.*}))?");
    private static final Pattern DELIMITED = Pattern.compile("([^,;{]+)[,;]([^,;{]+)[,;](\\{.*})");
    /** NumPy 2 writes np.float64(0.5) for 0.5. */
    private static final Pattern NUMPY = Pattern.compile("np\\.\\w+\\(([^()]*)\\)");

    private EdgeListReader() {}

    public static Draft read(InputFile file, Work work) throws IOException {
        Draft draft = new Draft();
        Lines.each(file, "#", work, line -> {
            Matcher parts = (DELIMITED.matcher(line).matches() ? DELIMITED : EDGE).matcher(line);
            if (!parts.matches()) {
                throw unusable("EdgeListReader.noEdge");
            }
            int edge = draft.addEdge(parts.group(1), parts.group(2));
            if (parts.group(3) != null) {
                dictionary(parts.group(3))
                        .forEach((title, value) ->
                                draft.edgeColumn(title).set(edge, value.equals("None") ? null : value));
            }
        });
        return draft;
    }

    private static Map<String, String> dictionary(String text) {
        try {
            return Records.flat(JsonParser.parseReader(
                            new BoundedJson(new StringReader(NUMPY.matcher(text).replaceAll("$1"))))
                    .getAsJsonObject());
        } catch (JsonParseException e) {
            throw new UnusableInputException(say("EdgeListReader.noEdge"), e);
        }
    }
}
