package org.nabla.io.reading;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.io.reading.file.InputFile;
import org.nabla.io.reading.xml.Xml;
import org.nabla.io.text.Texts;
import org.nabla.io.text.Words;

/** The formats that we read. A file's content counts for more than its name. */
public enum FileFormat {
    GRAPHML,
    GEXF,
    XGMML,
    GML,
    DOT,
    PAJEK,
    GDF,
    JSON,
    SIF,
    DELIMITED,
    WORKBOOK,
    PROJECT;

    private static final Pattern COMMENTS = Pattern.compile("(?m)^\\s*+(#|%|//).*|(?s:/\\*.*?\\*/)");
    private static final Pattern DOT_START =
            Pattern.compile("(?i)(strict\\s+)?(di)?graph\\s*(\"[^\"]*\"|[^\\s{\\[,]+)?\\s*\\{");
    private static final Pattern GML_START = Pattern.compile("(\\w+\\s+(\"[^\"]*\"|[\\d.]+)\\s+){0,9}graph\\s*\\[");
    private static final Pattern PAJEK_START = Pattern.compile("(?i)\\*(vertices|network|partition|vector)\\b");
    private static final Pattern JSON_START = Pattern.compile("\\{\\s*[\"}]|\\[\\s*[\\[{]");

    private static String supported() {
        return Texts.of(FileFormat.class, "formatsRead");
    }

    static FileFormat of(InputFile file) throws IOException {
        String extension = file.extension();
        String start = file.start().strip();
        if (file.startsWith('P', 'K', 3, 4)) {
            return ofArchive(file);
        } else if (file.startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
            throw new UnusableInputException(Texts.of(FileFormat.class, "oldExcel"));
        } else if (start.isEmpty()) {
            throw new UnusableInputException(Texts.of(FileFormat.class, "empty"));
        } else if (start.substring(0, Math.min(start.length(), 200)).indexOf('\0') >= 0) {
            throw new UnusableInputException(Texts.of(FileFormat.class, "binary", supported()));
        } else if (start.startsWith("version https://git-lfs")) {
            throw new UnusableInputException(Texts.of(FileFormat.class, "lfsPointer"));
        } else if (extension.matches("graphml|xml|gexf|xgmml") || start.matches("(?s)<([?!]|graph|gexf).*")) {
            return ofXml(file);
        } else if (extension.matches("dl|tlp|vna|tgf|mtx|rdf|ttl|owl") || start.matches("(?is)dl\\s+n\\s*=.*")) {
            throw new UnusableInputException(Texts.of(FileFormat.class, "convertAdvice", supported()));
        } else if (extension.matches("gephi|xlsx")) {
            throw new UnusableInputException(Texts.of(FileFormat.class, "notTheNamedArchive", extension));
        }
        return ofText(COMMENTS.matcher(start).replaceAll("").strip(), extension);
    }

    private static FileFormat ofText(String start, String extension) {
        if (JSON_START.matcher(start).lookingAt()) {
            return JSON;
        } else if (PAJEK_START.matcher(start).lookingAt()) {
            return PAJEK;
        } else if (start.matches("(?is)(node|edge)def>.*")) {
            return GDF;
        } else if (DOT_START.matcher(start).lookingAt()) {
            return DOT;
        } else if (GML_START.matcher(start).lookingAt() || extension.equals("gml")) {
            return GML;
        }
        return extension.matches("dot|gv")
                ? DOT
                : extension.matches("json|jsonl|cyjs|cx2?") ? JSON : extension.equals("sif") ? SIF : DELIMITED;
    }

    public static boolean isProject(Path path) {
        try (ZipFile archive = new ZipFile(path.toFile())) {
            return archive.getEntry("Project_xml") != null;
        } catch (IOException e) {
            return false;
        }
    }

    private static FileFormat ofArchive(InputFile file) throws IOException {
        if (!file.isGzipped()) {
            try (ZipFile archive = new ZipFile(file.path().toFile())) {
                if (archive.getEntry("xl/workbook.xml") != null) {
                    return WORKBOOK;
                }
            }
            if (isProject(file.path())) {
                return PROJECT;
            }
        }
        throw new UnusableInputException(Texts.of(FileFormat.class, "archive", supported()));
    }

    private static FileFormat ofXml(InputFile file) throws IOException {
        try (Xml xml = new Xml(file.text(Work.unobserved()))) {
            String root = xml.nextElement() ? xml.name() : "";
            if (!root.matches("graphml|gexf|graph")) {
                throw new UnusableInputException(
                        Texts.of(FileFormat.class, "otherXml", Words.shortened(root), supported()));
            }
            return root.equals("gexf") ? GEXF : root.equals("graph") ? XGMML : GRAPHML;
        }
    }

    /** Whether it takes Gephi itself to read the format. */
    public boolean needsGephi() {
        return this == GEXF || this == PROJECT;
    }
}
