package org.nabla.io.reading;

import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.nabla.core.Work;
import org.nabla.io.reading.draft.Draft;
import org.nabla.io.reading.file.InputFile;
import org.nabla.io.reading.file.ReadOption;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.io.reading.json.EdgeListReader;
import org.nabla.io.reading.json.JsonNetworks;
import org.nabla.io.reading.text.DlReader;
import org.nabla.io.reading.text.DotReader;
import org.nabla.io.reading.text.GdfReader;
import org.nabla.io.reading.text.GmlReader;
import org.nabla.io.reading.text.InfomapReader;
import org.nabla.io.reading.text.MpxReader;
import org.nabla.io.reading.text.PajekReader;
import org.nabla.io.reading.text.TriplesReader;
import org.nabla.io.reading.text.VnaReader;
import org.nabla.io.reading.xml.GraphMlReader;
import org.nabla.io.reading.xml.XgmmlReader;
import org.nabla.io.reading.xml.Xml;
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
    MPX,
    DL,
    VNA,
    TRIPLES,
    EDGE_LIST,
    WORKBOOK,
    ODS,
    ZIP,
    PROJECT;

    private static final Pattern COMMENTS = Pattern.compile("(?m)^\\s*+(#|%|//).*|(?s:/\\*.*?\\*/)");
    private static final Pattern DOT_START =
            Pattern.compile("(?i)(strict\\s+)?(di)?graph\\s*(\"[^\"]*\"|[^\\s{\\[,]+)?\\s*\\{");
    private static final Pattern GML_START = Pattern.compile("(\\w+\\s+(\"[^\"]*\"|[\\d.]+)\\s+){0,9}graph\\s*\\[");
    private static final Pattern PAJEK_START =
            Pattern.compile("(?i)\\*(vertices|network|partition|vector|intra|inter|links|multilayer|multiplex)\\b");
    private static final Pattern MPX_SECTION =
            Pattern.compile("(?im)^#(TYPE\\s+multi(plex|layer)|TYPE|LAYERS|ACTORS|(ACTOR|EDGE) ATTRIBUTES)\\s*$");
    private static final Pattern DL_START = Pattern.compile("(?i)dl[\\s,]+(n[rcm]?[\\s=]+\\d|format\\b)");
    private static final Pattern VNA_START = Pattern.compile("(?i)\\*(node|tie) (data|properties)");
    private static final Pattern TRIPLE =
            Pattern.compile("(<[^>\\s]*>|_:\\S+)\\s+<[^>\\s]*>\\s+[<\"_].*\\.\\s*(\\R|$)");
    private static final Pattern EDGE_WITH_DICTIONARY =
            Pattern.compile("[^\\s{]+[ \\t,;]+[^\\s{]+[ \\t,;]+\\{('.*)?}\\s*(\\R|$)");
    private static final Pattern JSON_START = Pattern.compile("\\{\\s*[\"}]|\\[\\s*[\\[{]");

    private static String supported() {
        return say("FileFormat.formatsRead");
    }

    static FileFormat of(InputFile file) throws IOException {
        String extension = file.extension();
        String start = file.start().strip();
        UnreadFormats.refuse(extension, start);
        if (file.startsWith('P', 'K', 3, 4)) {
            return ofArchive(file);
        } else if (file.startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
            throw unusable("FileFormat.oldExcel");
        } else if (start.isEmpty()) {
            throw unusable("FileFormat.empty");
        } else if (start.substring(0, Math.min(start.length(), 200)).indexOf('\0') >= 0) {
            throw unusable("FileFormat.binary", supported());
        } else if (start.startsWith("version https://git-lfs")) {
            throw unusable("FileFormat.lfsPointer");
        } else if (extension.matches("graphml|xml|gexf|xgmml") || start.matches("(?s)<([?!]|graph|gexf).*")) {
            return ofXml(file);
        } else if (extension.equals("mpx")
                || (MPX_SECTION.matcher(start).find() && start.matches("(?is).*#(EDGES|ACTORS)\\s.*"))) {
            return MPX;
        } else if (extension.matches("gephi|xlsx|ods|zip")) {
            throw unusable("FileFormat.notTheNamedArchive", extension);
        }
        return ofText(COMMENTS.matcher(start).replaceAll("").strip(), extension);
    }

    private static FileFormat ofText(String start, String extension) {
        if (JSON_START.matcher(start).lookingAt()) {
            return JSON;
        } else if (PAJEK_START.matcher(start).lookingAt()) {
            return PAJEK;
        } else if (DL_START.matcher(start).lookingAt() || extension.equals("dl")) {
            return DL;
        } else if (VNA_START.matcher(start).lookingAt()) {
            return VNA;
        } else if (TRIPLE.matcher(start).lookingAt() && !extension.equals("tsv")) {
            return TRIPLES;
        } else if (EDGE_WITH_DICTIONARY.matcher(start).lookingAt()) {
            return EDGE_LIST;
        } else if (start.matches("(?is)(node|edge)def>.*")) {
            return GDF;
        } else if (DOT_START.matcher(start).lookingAt()) {
            return DOT;
        } else if (GML_START.matcher(start).lookingAt() || extension.equals("gml")) {
            return GML;
        }
        if (extension.matches("dot|gv")) {
            return DOT;
        } else if (extension.matches("json|jsonl|cyjs|cx2?")) {
            return JSON;
        }
        return extension.equals("sif") ? SIF : DELIMITED;
    }

    public static boolean isProject(Path path) {
        try (ZipFile archive = new ZipFile(path.toFile())) {
            return archive.getEntry("Project_xml") != null;
        } catch (IOException e) {
            return false;
        }
    }

    private static FileFormat ofArchive(InputFile file) throws IOException {
        if (file.isPacked()) {
            throw unusable("FileFormat.nestedArchive");
        }
        try (ZipFile archive = InputFile.openZip(file.path())) {
            if (archive.getEntry("xl/workbook.xml") != null) {
                return WORKBOOK;
            } else if (archive.getEntry("content.xml") != null) {
                return ODS;
            }
            return isProject(file.path()) ? PROJECT : ZIP;
        }
    }

    private static FileFormat ofXml(InputFile file) throws IOException {
        try (Xml xml = new Xml(file.text(Work.unobserved()))) {
            String root = xml.nextElement() ? xml.name() : "";
            UnreadFormats.refuseXml(root);
            if (!root.matches("graphml|gexf|graph")) {
                throw unusable("FileFormat.otherXml", Words.shortened(root), supported());
            }
            if (root.equals("gexf")) {
                return GEXF;
            }
            return root.equals("graph") ? XGMML : GRAPHML;
        }
    }

    /** Whether it takes Gephi itself to read the format. */
    public boolean needsGephi() {
        return this == GEXF || this == PROJECT;
    }

    /** For the formats that are neither tables nor Gephi's own. */
    Draft read(InputFile file, ReadOptions options, Work work) throws IOException {
        if (this == JSON) {
            return JsonNetworks.read(file, options, work);
        } else if (this == VNA) {
            return VnaReader.read(file, options, work);
        }
        refuseTableOptions(options);
        switch (this) {
            case GRAPHML:
                return GraphMlReader.read(file, work);
            case XGMML:
                return XgmmlReader.read(file, work);
            case GML:
                return GmlReader.read(file, work);
            case DOT:
                return DotReader.read(file, work);
            case PAJEK:
                return InfomapReader.reads(file, work.part(0, 0.1))
                        ? InfomapReader.read(file, work.part(0.1, 1))
                        : PajekReader.read(file, work.part(0.1, 1));
            case GDF:
                return GdfReader.read(file, work);
            case MPX:
                return MpxReader.read(file, work);
            case DL:
                return DlReader.read(file, work);
            case TRIPLES:
                return TriplesReader.read(file, work);
            case EDGE_LIST:
                return EdgeListReader.read(file, work);
            default:
                throw new IllegalStateException(this + " has no reader here");
        }
    }

    public static void refuseTableOptions(ReadOptions options) {
        if (options.namesAnEnd()
                || options.isOn(ReadOption.HEADER) != null
                || options.hasAny(ReadOption.SHEET, ReadOption.SHAPE, ReadOption.SEPARATOR)) {
            throw unusable("NetworkSource.tableOptionsUnused");
        }
    }
}
