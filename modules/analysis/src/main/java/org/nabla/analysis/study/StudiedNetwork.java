package org.nabla.analysis.study;

import java.util.List;
import org.nabla.plugin.settings.DetectionSettings;

/** The network that a study is opened on, and how that was read. */
public final class StudiedNetwork {
    final EdgeKeys keys;
    final List<String> known;
    final DetectionSettings settings;
    final List<String> inputs;
    final boolean lasts;

    /** {@code inputs} names the files with their checksums. {@code lasts} says whether the study is stored. */
    public StudiedNetwork(
            EdgeKeys keys, List<String> known, DetectionSettings settings, List<String> inputs, boolean lasts) {
        this.lasts = lasts;
        this.keys = keys;
        this.known = List.copyOf(known);
        this.settings = settings;
        this.inputs = List.copyOf(inputs);
    }
}
