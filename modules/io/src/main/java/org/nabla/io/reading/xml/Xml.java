package org.nabla.io.reading.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.nabla.io.text.Texts.say;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.events.EntityDeclaration;
import org.jspecify.annotations.Nullable;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.io.reading.file.Limits;
import org.nabla.io.text.Words;

/** A cursor over an XML document that reads nothing outside it, and names the line of every fault. */
public final class Xml implements Closeable {
    private static final String LIMIT = "http://www.oracle.com/xml/jaxp/properties/";

    private final BufferedReader text;
    private final XMLStreamReader parser;
    private int skippedLines;
    private int depth;

    public Xml(BufferedReader text) throws IOException {
        this.text = text;
        try {
            skipLeadingSpace();
            parser = factory().createXMLStreamReader(text);
        } catch (XMLStreamException e) {
            text.close();
            throw explain(e);
        }
    }

    public Xml(InputStream utf8) throws IOException {
        this(new BufferedReader(new InputStreamReader(utf8, UTF_8)));
    }

    /** XML forbids space before its declaration, but pasted files have it. */
    private void skipLeadingSpace() throws IOException {
        int letter;
        do {
            text.mark(1);
            letter = text.read();
            skippedLines += letter == '\n' ? 1 : 0;
        } while (Character.isWhitespace(letter) || letter == '\uFEFF');
        text.reset();
    }

    /** The JDK's own parser, because these settings mean nothing to the one that Gephi ships. */
    private static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        factory.setProperty("http://java.sun.com/xml/stream/properties/ignore-external-dtd", true);
        // The defaults differ between Java versions, and the newest refuse ordinary large files.
        Map.of(
                        "entityExpansionLimit",
                        Limits.ENTITY_EXPANSIONS,
                        "totalEntitySizeLimit",
                        Limits.ENTITY_LETTERS,
                        "maxGeneralEntitySizeLimit",
                        0,
                        "maxElementDepth",
                        0)
                .forEach((name, limit) -> factory.setProperty(LIMIT + name, limit.toString()));
        return factory;
    }

    /** Moves to the next event, and returns its {@link XMLStreamConstants} code. */
    public int next() {
        int event;
        try {
            event = parser.next();
        } catch (XMLStreamException e) {
            throw explain(e);
        } catch (MissingResourceException | StackOverflowError e) {
            // The parser has no words for some faults in a DOCTYPE, and recurses through chains of entities.
            throw fault(say("Xml.badDoctype"));
        }
        if (event == XMLStreamConstants.START_ELEMENT && ++depth > Limits.NESTING) {
            throw fault(say("Xml.tooDeep", Limits.NESTING));
        } else if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
            throw fault(say("Xml.undefinedEntity", parser.getLocalName()));
        } else if (event == XMLStreamConstants.DTD) {
            refuseExternalEntities();
        }
        return event;
    }

    private void refuseExternalEntities() {
        Object entities = parser.getProperty("javax.xml.stream.entities");
        for (Object entity : entities instanceof List ? (List<?>) entities : List.of()) {
            if (((EntityDeclaration) entity).getSystemId() != null) {
                throw fault(say("Xml.externalEntity"));
            }
        }
    }

    /** Moves to the next start tag at any depth; false at the end of the document. */
    public boolean nextElement() {
        return nextWithin(0);
    }

    /** Moves to the next start tag inside the element that is open at the given depth; false at that element's end. */
    public boolean nextWithin(int outer) {
        while (true) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_DOCUMENT || depth < outer) {
                return false;
            }
        }
    }

    /** The present element's own text. {@code child} is called at each element directly inside it, and may read it. */
    public String text(Runnable child) {
        StringBuilder own = new StringBuilder();
        int level = depth;
        while (depth >= level) {
            if (next() == XMLStreamConstants.START_ELEMENT) {
                if (depth == level + 1) {
                    child.run();
                }
            } else if (depth == level && isText()) {
                own.append(parser.getTextCharacters(), parser.getTextStart(), parser.getTextLength());
            }
        }
        return own.toString();
    }

    public String text() {
        return text(() -> {});
    }

    public boolean isText() {
        int event = parser.getEventType();
        return event == XMLStreamConstants.CHARACTERS
                || event == XMLStreamConstants.CDATA
                || event == XMLStreamConstants.SPACE;
    }

    public String characters() {
        return parser.getText();
    }

    public int depth() {
        return depth;
    }

    /** The element's name without its prefix. */
    public String name() {
        String name = parser.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }

    @Nullable
    public String attribute(String name) {
        for (int i = 0; i < parser.getAttributeCount(); i++) {
            if (parser.getAttributeLocalName(i).equals(name)) {
                return parser.getAttributeValue(i);
            }
        }
        return null;
    }

    public String attribute(String name, String otherwise) {
        return Objects.toString(attribute(name), otherwise);
    }

    public String required(String name) {
        String value = attribute(name);
        if (value == null) {
            throw fault(say("Xml.missingAttribute", name(), name));
        }
        return value;
    }

    /** The attributes that have no prefix. */
    public Map<String, String> attributes() {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < parser.getAttributeCount(); i++) {
            String name = parser.getAttributeLocalName(i);
            if (Objects.toString(parser.getAttributePrefix(i), "").isEmpty()
                    && !name.startsWith("xmlns")
                    && name.indexOf(':') < 0) {
                attributes.put(name, parser.getAttributeValue(i));
            }
        }
        return attributes;
    }

    public UnusableInputException fault(String what) {
        return new UnusableInputException(at(parser.getLocation()) + what);
    }

    private String at(@Nullable Location location) {
        return say("Xml.atLine", skippedLines + (location == null ? 1 : Math.max(1, location.getLineNumber())));
    }

    /** The JDK's parser has one exception for all faults, so only its words tell them apart. */
    private UnusableInputException explain(XMLStreamException failure) {
        String message = String.valueOf(failure.getMessage()).replaceFirst("(?s)^ParseError at .*?Message: ", "");
        if (failure.getNestedException() instanceof IOException) {
            message = Words.reason((IOException) failure.getNestedException());
        } else if (message.matches("(?s)JAXP0001000[13478].*")) {
            message = say("Xml.entityExpansion");
        } else if (message.contains("must start and end within the same entity") || message.contains("Premature end")) {
            message = say("Xml.cutShort");
        } else {
            message = say("Xml.malformed", message);
        }
        return new UnusableInputException(at(failure.getLocation()) + message, failure);
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    /** One part of an archive of this size, which is watched for how far it unpacks. */
    public static Xml of(ZipFile archive, ZipEntry part, long size, Work work) throws IOException {
        Limits.checkUnpacked(part.getSize(), size);
        return new Xml(Limits.watch(
                archive.getInputStream(part), size, done -> work.report((double) done / Math.max(1, part.getSize()))));
    }
}
