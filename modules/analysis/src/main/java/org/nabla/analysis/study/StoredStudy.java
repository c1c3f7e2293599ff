package org.nabla.analysis.study;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.nabla.core.study.Study;
import org.nabla.plugin.settings.DetectionSettings;

/** A study with what its last run was given, as a file or a project keeps it. */
public final class StoredStudy {
    /** The network of the last run. */
    public static final class Input {
        /** The files with their checksums. */
        public final List<String> files;
        /** The command line's options for reading them, each with its value if it takes one. */
        public final Map<String, String> options;

        public final int edges;
        public final long fingerprint;
        /** The edges of the study that it no longer had. */
        public final int goneEdges;

        public Input(List<String> files, Map<String, String> options, int edges, long fingerprint, int goneEdges) {
            this.goneEdges = goneEdges;
            this.files = List.copyOf(files);
            this.options = Collections.unmodifiableMap(new TreeMap<>(options));
            this.edges = edges;
            this.fingerprint = fingerprint;
        }
    }

    public final Study study;
    public final Input input;
    private final DetectionSettings settings;

    public StoredStudy(Study study, DetectionSettings settings, Input input) {
        this.study = study;
        this.settings = settings.copy();
        this.input = input;
    }

    public DetectionSettings settings() {
        return settings.copy();
    }
}
