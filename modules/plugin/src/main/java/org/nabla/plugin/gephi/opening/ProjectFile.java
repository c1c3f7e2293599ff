package org.nabla.plugin.gephi.opening;

import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.nabla.core.UnusableInputException;
import org.nabla.io.reading.file.Limits;
import org.nabla.io.reading.xml.Xml;
import org.nabla.plugin.gephi.graph.Workspaces;

/** Opens a .gephi project, after checking the XML that Gephi would parse unguarded. */
final class ProjectFile {
    private ProjectFile() {}

    static Workspace open(Path path) throws IOException {
        check(path);
        ProjectController projects = Workspaces.projects();
        try {
            projects.closeCurrentProject();
            projects.openProject(path.toAbsolutePath().toFile());
        } catch (RuntimeException e) {
            throw new UnusableInputException(say("ProjectFile.unreadable", e.getMessage()), e);
        }
        Workspace workspace = projects.getCurrentWorkspace();
        if (workspace == null) {
            throw unusable("ProjectFile.noWorkspace");
        }
        return workspace;
    }

    private static void check(Path path) throws IOException {
        long size = Files.size(path);
        try (ZipFile archive = new ZipFile(path.toFile())) {
            for (ZipEntry entry : archive.stream().toArray(ZipEntry[]::new)) {
                try (InputStream content = Limits.watch(archive.getInputStream(entry), size, done -> {})) {
                    if (entry.getName().endsWith("_bytes")) {
                        content.transferTo(OutputStream.nullOutputStream());
                    } else {
                        refuseDoctype(new Xml(content));
                    }
                }
            }
        }
    }

    private static void refuseDoctype(Xml xml) {
        for (int event = xml.next(); event != XMLStreamConstants.END_DOCUMENT; event = xml.next()) {
            if (event == XMLStreamConstants.DTD) {
                throw xml.fault(say("ProjectFile.doctype"));
            }
        }
    }
}
