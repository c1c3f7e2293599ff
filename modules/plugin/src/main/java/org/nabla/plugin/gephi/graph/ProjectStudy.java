package org.nabla.plugin.gephi.graph;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gephi.graph.api.GraphModel;
import org.nabla.analysis.run.Fit;
import org.nabla.analysis.study.OpenStudy;
import org.nabla.analysis.study.StoredStudy;
import org.nabla.analysis.study.StudyReader;
import org.nabla.analysis.study.StudyWriter;

/** The study that a workspace keeps, and the files that its graph came from. */
public final class ProjectStudy {
    // These names are the stored format. Both are arrays, since exports carry the attributes that are texts.
    private static final String STUDY = "org.nabla.study";
    private static final String INPUTS = "org.nabla.inputs";

    private ProjectStudy() {}

    public static Optional<StoredStudy> in(GraphModel model) {
        return texts(model, STUDY).stream().findFirst().map(StudyReader::read);
    }

    /** It takes no lock. {@code study} is one of this fit. */
    public static void write(GraphModel model, Fit fit, OpenStudy study) {
        model.getGraph().setAttribute(STUDY, new String[] {json(fit, study)});
    }

    public static String json(Fit fit, OpenStudy study) {
        return StudyWriter.json(study, fit.lastingSettings(), fit.input(study, Map.of()));
    }

    /** With their checksums at the time of the import; empty unless Nabla imported them. */
    public static List<String> inputs(GraphModel model) {
        return texts(model, INPUTS);
    }

    public static void rememberInputs(GraphModel model, List<String> files) {
        model.getGraph().setAttribute(INPUTS, files.toArray(new String[0]));
    }

    private static List<String> texts(GraphModel model, String key) {
        Object stored = model.getGraph().getAttribute(key);
        return stored instanceof String[] ? List.of((String[]) stored) : List.of();
    }
}
