package org.nabla.io.reading;

import static org.nabla.io.text.Texts.unusable;

import java.util.Map;
import org.nabla.io.text.WordLists;

/** Formats that we recognise and do not read. Each is refused by name, with a way to convert it. */
final class UnreadFormats {
    private static final Map<String, String> BY_XML_ROOT = Map.of(
            "sbml",
            "SBML",
            "sbgn",
            "SBGN",
            "pathway",
            "KGML",
            "Pathway",
            "GPML",
            "RDF",
            "BioPAX / RDF",
            "entrySet",
            "PSI-MI XML");

    private UnreadFormats() {}

    static void refuse(String extension, String start) {
        for (String format : WordLists.of("unreadFormats")) {
            if (WordLists.of(format + ".extensions").contains(extension)
                    || WordLists.of(format + ".starts").stream()
                            .anyMatch(sign -> start.matches("(?s)" + sign + ".*"))) {
                throw unusable("UnreadFormats." + format);
            }
        }
    }

    static void refuseXml(String root) {
        if (BY_XML_ROOT.containsKey(root)) {
            throw unusable("UnreadFormats.pathway", BY_XML_ROOT.get(root));
        }
    }
}
