package org.nabla.io.reading;

import static org.nabla.io.text.Texts.unusable;

import java.util.Map;
import java.util.stream.Stream;

/** Formats that we recognise and do not read. Each is refused by name, with a way to convert it. */
final class UnreadFormats {
    private static final Map<String, String> BY_EXTENSION = Map.of(
            "parquet|feather|arrow",
            "arrow",
            "rds|rdata|rda",
            "r",
            "mat|h5|hdf5|npy|npz|pkl|pickle|gpickle|gt",
            "program",
            "##h|##d",
            "ucinet",
            "ttl|owl|rdf|n3|jsonld",
            "rdf",
            "tlp|tgf",
            "gephi",
            "mtx",
            "market",
            "7z|rar|tar|tgz|bz2|xz|zst",
            "archive");
    private static final Map<String, String> BY_START = Map.of(
            "PAR1.*|ARROW1.*",
            "arrow",
            "RD[XA][23]\\n.*",
            "r",
            ".HDF.*|MATLAB \\d.*|.NUMPY.*",
            "program",
            "%%MatrixMarket.*",
            "market",
            "@prefix .*",
            "rdf",
            "SQLite format.*",
            "database");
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
        Stream.concat(matching(BY_START, start), matching(BY_EXTENSION, extension))
                .findFirst()
                .ifPresent(kind -> {
                    throw unusable("UnreadFormats." + kind);
                });
    }

    static void refuseXml(String root) {
        if (BY_XML_ROOT.containsKey(root)) {
            throw unusable("UnreadFormats.pathway", BY_XML_ROOT.get(root));
        }
    }

    private static Stream<String> matching(Map<String, String> kinds, String text) {
        return kinds.entrySet().stream()
                .filter(kind -> text.matches("(?s)" + kind.getKey()))
                .map(Map.Entry::getValue);
    }
}
