package org.nabla.io.reading.json;

import static org.nabla.io.text.Texts.unusable;

import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.Reader;
import org.nabla.io.reading.file.Limits;

/**
 * A lenient reader of JSON that refuses to nest beyond the stated limit. NetworkX writes NaN, and a file of lines has
 * many documents.
 */
final class BoundedJson extends JsonReader {
    private int depth;

    BoundedJson(Reader text) {
        super(text);
        setLenient(true);
    }

    private void descend() {
        if (++depth > Limits.NESTING) {
            throw unusable("BoundedJson.tooDeep", Limits.NESTING);
        }
    }

    @Override
    public void beginArray() throws IOException {
        descend();
        super.beginArray();
    }

    @Override
    public void beginObject() throws IOException {
        descend();
        super.beginObject();
    }

    @Override
    public void endArray() throws IOException {
        depth--;
        super.endArray();
    }

    @Override
    public void endObject() throws IOException {
        depth--;
        super.endObject();
    }
}
