package org.nabla.plugin.gephi.session;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gephi.graph.api.GraphModel;
import org.nabla.analysis.cards.Card;
import org.nabla.analysis.cards.Changes;
import org.nabla.analysis.cards.Digest;
import org.nabla.analysis.cards.EarlierCards;
import org.nabla.analysis.run.Fit;
import org.nabla.analysis.study.OpenStudy;
import org.nabla.analysis.study.StoredStudy;
import org.nabla.core.study.Study;
import org.nabla.plugin.gephi.graph.ProjectStudy;
import org.nabla.plugin.gephi.graph.ScoreColumns;
import org.nabla.plugin.gephi.graph.Snapshot;
import org.nabla.plugin.settings.DetectionSettings;

/** A workspace's study, taken up again beside a new fit. The cards of a project of format 3 become one here. */
public final class Resumed {
    public final OpenStudy study;
    public final Changes changes;

    /** {@code fit} is that of the snapshot. Nothing of the new run may have been written yet. */
    public Resumed(GraphModel model, Snapshot snapshot, Fit fit) {
        List<String> inputs = ProjectStudy.inputs(model);
        StoredStudy stored = ProjectStudy.in(model).orElse(null);
        ScoreColumns columns = ScoreColumns.in(model);
        Digest earlier = columns.lastDigest().filter(Digest::predatesStudies).orElse(null);
        DetectionSettings last = columns.lastRun().orElse(null);
        if (stored != null) {
            study = fit.open(stored.study, inputs).withColumn(true);
            changes = new Changes(stored, fit);
        } else if (earlier != null && last != null) {
            study = EarlierCards.addTo(
                    fit.open(Study.EMPTY, inputs),
                    snapshot,
                    earlier,
                    Objects.requireNonNullElse(last.knownTypes(), List.of()),
                    (kind, row) -> (int) ScoreColumns.number(snapshot.edge(row), columns.get(Card.column(kind))));
            changes = new Changes(last, fit.settings());
        } else {
            OpenStudy empty = fit.open(Study.EMPTY, inputs);
            study = columns.lastDigest().filter(Digest::isOfEarlierRelease).isPresent()
                    ? EarlierCards.withNames(empty)
                    : empty.withColumn(false);
            changes = new Changes();
        }
    }

    /** The settings that the workspace's cards were made with; empty if it has none that a run would keep. */
    public static Optional<DetectionSettings> settings(GraphModel model) {
        ScoreColumns columns = ScoreColumns.in(model);
        return ProjectStudy.in(model)
                .map(StoredStudy::settings)
                .or(() -> columns.lastDigest().filter(Digest::predatesStudies).flatMap(earlier -> columns.lastRun()));
    }
}
