package org.nabla.plugin.gephi.graph;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gephi.graph.api.GraphModel;
import org.nabla.analysis.pipeline.Changes;
import org.nabla.analysis.pipeline.Resumed;
import org.nabla.analysis.result.Fit;
import org.nabla.analysis.stored.EarlierCards;
import org.nabla.analysis.stored.StudyReader;
import org.nabla.analysis.study.OpenStudy;
import org.nabla.analysis.study.StoredStudy;
import org.nabla.analysis.study.StudyWriter;
import org.nabla.analysis.summary.Card;
import org.nabla.core.study.Study;
import org.nabla.plugin.settings.DetectionSettings;

/** The study that a workspace keeps, and the files that its graph came from. */
public final class ProjectStudy {
    // These names are the stored format.
    private static final String STUDY = "org.nabla.study";
    private static final String INPUTS = "org.nabla.inputs";

    private ProjectStudy() {}

    public static Optional<StoredStudy> in(GraphModel model) {
        return GraphColumns.texts(model, STUDY).stream().findFirst().map(StudyReader::read);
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
        return GraphColumns.texts(model, INPUTS);
    }

    public static void rememberInputs(GraphModel model, List<String> files) {
        model.getGraph().setAttribute(INPUTS, files.toArray(new String[0]));
    }

    /** The workspace's study beside a fit of its graph. Nothing of the new run may have been written yet. */
    public static Resumed resume(GraphModel model, Snapshot snapshot, Fit fit) {
        StoredStudy stored = in(model).orElse(null);
        if (stored != null) {
            return new Resumed(fit.open(stored.study, inputs(model)).withColumn(true), new Changes(stored, fit));
        }
        OpenStudy empty = fit.open(Study.EMPTY, inputs(model));
        ScoreColumns columns = ScoreColumns.in(model);
        EarlierCards cards = columns.storedSummary().flatMap(EarlierCards::in).orElse(null);
        DetectionSettings last = columns.lastRun().orElse(null);
        if (cards == null || last == null) {
            return new Resumed(empty.withColumn(false));
        }
        OpenStudy study =
                cards.addTo(empty, snapshot, Objects.requireNonNullElse(last.knownTypes(), List.of()), (kind, row) ->
                        (int) ScoreColumns.number(snapshot.edge(row), columns.get(Card.column(kind))));
        return new Resumed(study, new Changes(last, fit.settings()));
    }

    /** The settings that the workspace's cards were made with; empty if it has none that a run would keep. */
    public static Optional<DetectionSettings> settings(GraphModel model) {
        ScoreColumns columns = ScoreColumns.in(model);
        return in(model)
                .map(StoredStudy::settings)
                .or(() -> columns.storedSummary()
                        .flatMap(EarlierCards::in)
                        .filter(EarlierCards::hasCards)
                        .flatMap(cards -> columns.lastRun()));
    }
}
