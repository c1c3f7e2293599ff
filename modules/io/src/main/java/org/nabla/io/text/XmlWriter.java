package org.nabla.io.text;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.Writer;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes XML through the JDK's stream writer, so that users' text stays text. */
public final class XmlWriter {
    /**
     * The stream writer leaves tabs and line breaks in attribute values bare, and readers then turn them into
     * spaces. XML cannot hold these three characters, so they stand in until the text is escaped.
     */
    private static final String STAND_INS = "\u0001\u0002\u0003";

    private static final String BREAKS = "\t\n\r";

    private interface Step {
        void run() throws XMLStreamException;
    }

    private final XMLStreamWriter writer;

    public XmlWriter(Writer out) throws IOException {
        Writer escaping = new FilterWriter(out) {
            @Override
            public void write(String text, int offset, int length) throws IOException {
                for (int i = offset; i < offset + length; i++) {
                    write(text.charAt(i));
                }
            }

            @Override
            public void write(char[] text, int offset, int length) throws IOException {
                write(new String(text, offset, length));
            }

            @Override
            public void write(int letter) throws IOException {
                int place = letter < ' ' ? STAND_INS.indexOf(letter) : -1;
                if (place < 0) {
                    out.write(letter);
                } else {
                    out.write("&#" + (int) BREAKS.charAt(place) + ";");
                }
            }
        };
        try {
            writer = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(escaping);
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    private static String safe(String text) {
        String legal = legal(text);
        for (int i = 0; i < BREAKS.length(); i++) {
            legal = legal.replace(BREAKS.charAt(i), STAND_INS.charAt(i));
        }
        return legal;
    }

    private XmlWriter write(Step step) throws IOException {
        try {
            step.run();
            return this;
        } catch (XMLStreamException e) {
            throw e.getCause() instanceof IOException ? (IOException) e.getCause() : new IOException(e);
        }
    }

    public XmlWriter declaration() throws IOException {
        return write(() -> writer.writeStartDocument("UTF-8", "1.0")).line();
    }

    public XmlWriter open(String name) throws IOException {
        return write(() -> writer.writeStartElement(name));
    }

    /** An element without content, which needs no {@link #close}. */
    public XmlWriter empty(String name) throws IOException {
        return write(() -> writer.writeEmptyElement(name));
    }

    public XmlWriter attribute(String name, Object value) throws IOException {
        return write(() -> writer.writeAttribute(name, safe(value.toString())));
    }

    public XmlWriter text(String text) throws IOException {
        return write(() -> writer.writeCharacters(safe(text)));
    }

    public XmlWriter line() throws IOException {
        return write(() -> writer.writeCharacters("\n"));
    }

    /** Ends the innermost open element. */
    public XmlWriter close() throws IOException {
        return write(writer::writeEndElement);
    }

    public void flush() throws IOException {
        write(writer::flush);
    }

    /** Characters that XML cannot hold at all become U+FFFD. */
    public static String legal(String text) {
        if (text.codePoints().allMatch(XmlWriter::isLegal)) {
            return text;
        }
        int[] letters = text.codePoints()
                .map(letter -> isLegal(letter) ? letter : 0xFFFD)
                .toArray();
        return new String(letters, 0, letters.length);
    }

    private static boolean isLegal(int letter) {
        return letter < ' '
                ? letter == '\t' || letter == '\n' || letter == '\r'
                : letter < 0xD800 || (letter > 0xDFFF && letter != 0xFFFE && letter != 0xFFFF);
    }
}
