package org.nabla.plugin.importer;

import java.io.IOException;
import java.util.zip.ZipFile;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.plugin.text.Words;

/** The formats that we read. A file's content counts for more than its name. */
enum FileFormat {
    GRAPHML,
    GEXF,
    SIF,
    DELIMITED,
    WORKBOOK,
    PROJECT;

    private static final String SUPPORTED =
            "Nabla reads GraphML, GEXF, SIF, edge tables (CSV, TSV, xlsx) and Gephi projects.";

    static FileFormat of(InputFile file) throws IOException {
        String extension = file.extension();
        String start = file.start().strip();
        if (file.startsWith('P', 'K', 3, 4)) {
            return ofArchive(file);
        } else if (file.startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
            throw new UnusableInputException(
                    "It is an old or password-protected Excel file. Save it as a plain .xlsx or as CSV.");
        } else if (start.isEmpty()) {
            throw new UnusableInputException("The file is empty.");
        } else if (start.substring(0, Math.min(start.length(), 200)).indexOf('\0') >= 0) {
            throw new UnusableInputException("It is not a text file. " + SUPPORTED);
        } else if (extension.matches("graphml|xml|gexf") || start.matches("(?s)<([?!]|graphml|gexf).*")) {
            return ofXml(file);
        } else if (extension.matches("gml|gdf|net|dot|gv|dl|tlp|vna|tgf|json|cyjs|cx")) {
            throw new UnusableInputException(SUPPORTED + " Convert this ." + extension
                    + " file to one of them, for instance with Gephi's File > Open and File > Export.");
        } else if (extension.matches("gephi|xlsx")) {
            throw new UnusableInputException(
                    "It is named ." + extension + ", but is not the archive that such a file should be.");
        }
        return extension.equals("sif") ? SIF : DELIMITED;
    }

    private static FileFormat ofArchive(InputFile file) throws IOException {
        if (!file.isGzipped()) {
            try (ZipFile archive = new ZipFile(file.path.toFile())) {
                if (archive.getEntry("xl/workbook.xml") != null) {
                    return WORKBOOK;
                }
            }
            if (ProjectFile.isProject(file.path)) {
                return PROJECT;
            }
        }
        throw new UnusableInputException("It is an archive; unpack it first. " + SUPPORTED);
    }

    private static FileFormat ofXml(InputFile file) throws IOException {
        try (Xml xml = new Xml(file.text(Work.unobserved()))) {
            String root = xml.nextElement() ? xml.name() : "";
            if (!root.matches("graphml|gexf")) {
                throw new UnusableInputException("It is XML that starts with <" + Words.shortened(root)
                        + ">, not <graphml> or <gexf>. " + SUPPORTED);
            }
            return root.equals("gexf") ? GEXF : GRAPHML;
        }
    }

    /** For the formats that Gephi's own importers cannot be trusted with. */
    Draft read(InputFile file, Work work) throws IOException {
        switch (this) {
            case GRAPHML:
                return GraphMlReader.read(file, work);
            case SIF:
                return SifReader.read(file, work);
            case DELIMITED:
                return DelimitedText.read(file, work);
            case WORKBOOK:
                return WorkbookReader.read(file.path, work);
            default:
                throw new IllegalStateException(name() + " is read by Gephi");
        }
    }
}
