package org.nabla.analysis.result;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.labels.EdgeTypes;
import org.nabla.analysis.study.EdgeKeys;
import org.nabla.analysis.study.OpenStudy;
import org.nabla.analysis.study.StoredStudy;
import org.nabla.analysis.study.StudiedNetwork;
import org.nabla.analysis.types.TypeOverview;
import org.nabla.core.Work;
import org.nabla.core.answers.TypingBasis;
import org.nabla.core.detection.Scores;
import org.nabla.core.evaluation.Grades;
import org.nabla.core.math.Indices;
import org.nabla.core.novelty.NoveltyScores;
import org.nabla.core.study.Study;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.Network;
import org.nabla.io.network.TypeColumns;
import org.nabla.io.text.TypeValues;
import org.nabla.plugin.settings.DetectionSettings;

/**
 * A network with its settings and its {@link Scores}: all that one run has learnt before any look-up. It never changes.
 */
public final class Fit {
    private final TypedGraph graph;
    private final DetectionSettings settings;
    private final Scores scores;
    private final TypingBasis basis;
    private final EdgeKeys keys;
    private final @Nullable Grades truth;
    private final @Nullable Trials trials;
    private final int dTopCount;
    private final int unlabelledCount;
    private final int besideLabelledCount;
    private final int cannotTellCount;
    private final double foretoldShare;
    private final List<String> notes = new ArrayList<>();
    private final TypeOverview types;

    public Fit(Network data, DetectionSettings asked, Work work) {
        graph = new TypedGraph(data, asked, work.part(say("Fit.readingPhase"), 0, 0.05));
        settings = asked.copy()
                .sameEdges(false)
                .typeColumn(graph.types().column().id())
                .knownTypes(graph.known());
        boolean trying = asked.evaluate() && graph.known().size() > 1;
        double detected = 0.05 + 0.95 / (trying ? 1 + graph.known().size() : 1);
        scores = new Scores(graph.network(), graph.options(), work.part(0.05, detected));
        basis = new TypingBasis(scores);
        types = new TypeOverview(data, graph.types());
        keys = new EdgeKeys(data, graph.types().column());
        NoveltyScores novelty = scores.noveltyScores().orElse(null);
        dTopCount = scores.edges(scores::inDTop).length;
        unlabelledCount = scores.edges(edge -> !scores.isKnown(edge)).length;
        besideLabelledCount =
                scores.edges(edge -> scores.isKnown(edge) && !graph.labels().has(edge)).length;
        cannotTellCount = novelty == null ? 0 : scores.edges(novelty.labels()::cannotTell).length;
        foretoldShare = scores.models()
                .filter(models -> graph.known().size() > 1)
                .map(models -> Indices.count(
                                models.links().size(),
                                link -> models.links().isLabelled(link)
                                        && models.types().isForetold(link))
                        / (double) graph.network().events().seedCount())
                .orElse(Double.NaN);
        if (unlabelledCount == 0 && !asked.novelty()) {
            notes.add(say("Fit.allLabelled"));
        }
        if (asked.evaluate() && !trying) {
            notes.add(say("Fit.trialNeedsTwoTypes"));
        }
        notes.addAll(graph.notes());
        String truthColumn = asked.truthColumn();
        truth = truthColumn == null
                ? null
                : grade(
                        new EdgeTypes(TypeColumns.named(data, truthColumn), asked.typeList(), work.nested()),
                        graph,
                        scores,
                        notes);
        trials = trying
                ? new Trials(graph, graph.known(), novelty, work.part(say("Fit.trialPhase"), detected, 1))
                : null;
    }

    private static Grades grade(EdgeTypes truth, TypedGraph graph, Scores scores, List<String> notes) {
        Set<String> known = Set.copyOf(graph.known());
        if (truth.counts().keySet().stream().map(graph.types()::readAs).noneMatch(known::contains)) {
            notes.add(say("Fit.truthSpeltOtherwise", truth.column().title()));
        }
        int[] graded = scores.edges(
                edge -> !scores.isKnown(edge) && !truth.of(edge).stream().allMatch(TypeValues::saysNobodyKnows));
        // Parallel edges are one link, which is novel if any of them is.
        BitSet novelLinks = new BitSet();
        Arrays.stream(graded)
                .filter(edge ->
                        !truth.of(edge).stream().map(graph.types()::readAs).allMatch(known::contains))
                .forEach(edge -> novelLinks.set(graph.network().forward(edge)));
        return new Grades(scores, graded, edge -> novelLinks.get(graph.network().forward(edge)));
    }

    /** Lays a stored study beside this network. {@code inputs} names the network's files with their checksums. */
    public OpenStudy open(Study study, List<String> inputs) {
        return new OpenStudy(study, new StudiedNetwork(keys, graph.known(), settings, inputs, true));
    }

    /** For a run that stores no study. Its answers teach the model, and prove nothing. */
    public OpenStudy withoutStudy(List<String> inputs) {
        return new OpenStudy(Study.EMPTY, new StudiedNetwork(keys, graph.known(), settings, inputs, false));
    }

    TypingBasis basis() {
        return basis;
    }

    /** The cheap step from the fit and a study to the result. */
    public Result given(OpenStudy study, Work work) {
        return new Result(this, new ShownLeads(this, study), study, work);
    }

    /** The settings as a study remembers them: a type that the file gains later is known, unless the user chose. */
    public DetectionSettings lastingSettings() {
        boolean usual = graph.known()
                .equals(graph.types().knownByDefault().stream()
                        .filter(type -> settings.unlabelledTypes().stream()
                                .map(graph.types()::readAs)
                                .noneMatch(type::equals))
                        .collect(toList()));
        DataColumn types = graph.types().column();
        // An id such as d0 means another column in each export.
        boolean byTitle = TypeColumns.named(graph.data(), types.title()).id().equals(types.id());
        String name = byTitle ? types.title() : types.id();
        return settings()
                .typeColumn(graph.isUntyped() ? null : name)
                .knownTypes(usual ? null : graph.known())
                .evaluate(false)
                .visibleOnly(null)
                .colourBy(null)
                .filterToFound(false);
    }

    /** What a study remembers of the network. */
    public StoredStudy.Input input(OpenStudy study, Map<String, String> options) {
        return new StoredStudy.Input(
                study.inputs(), options, graph.data().edgeCount(), fingerprint(), study.goneEdges());
    }

    public long fingerprint() {
        return graph.data().fingerprint(graph.types().column());
    }

    public TypedGraph graph() {
        return graph;
    }

    /** A copy of the settings, with the type column and the known types filled in. */
    public DetectionSettings settings() {
        return settings.copy();
    }

    public TypeOverview types() {
        return types;
    }

    public Scores scores() {
        return scores;
    }

    public Optional<Grades> truth() {
        return Optional.ofNullable(truth);
    }

    public Optional<Trials> trials() {
        return Optional.ofNullable(trials);
    }

    public int dTopCount() {
        return dTopCount;
    }

    /** The edges searched: those without a label, unless a labelled edge joins the same nodes. */
    public int unlabelledCount() {
        return unlabelledCount;
    }

    public int besideLabelledCount() {
        return besideLabelledCount;
    }

    public int cannotTellCount() {
        return cannotTellCount;
    }

    /** How often a label is the type that the model proposes without seeing it; NaN with fewer than two types. */
    public double foretoldShare() {
        return foretoldShare;
    }

    /** What the user should know about how the labels and the columns were read. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    public double nablaSeconds() {
        return graph.indexSeconds() + scores.nablaSeconds();
    }
}
