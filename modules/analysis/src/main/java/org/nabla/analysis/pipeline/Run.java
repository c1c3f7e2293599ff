package org.nabla.analysis.pipeline;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;
import static org.nabla.io.text.Texts.say;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.result.Fit;
import org.nabla.analysis.result.Result;
import org.nabla.analysis.study.OpenStudy;
import org.nabla.analysis.summary.AnswerNotes;
import org.nabla.analysis.summary.Summary;
import org.nabla.core.Work;
import org.nabla.io.network.Network;
import org.nabla.plugin.settings.DetectionSettings;

/**
 * One run of Nabla. A network and settings give a {@link Fit}, the fit and a study give a result, and the result gives
 * a summary. A run never changes: each step of the study gives another, without a new fit.
 */
public final class Run {
    /** The share of the time that the fit takes. */
    private static final double FITTING = 0.97;

    private final Result result;
    private final Changes changes;
    private final List<String> notes;
    private final @Nullable Summary ofTheSameLeads;
    private @Nullable Summary summary;

    private Run(Result result, Changes changes, List<String> notes, @Nullable Summary ofTheSameLeads) {
        this.result = result;
        this.changes = changes;
        this.notes = notes;
        this.ofTheSameLeads = ofTheSameLeads;
    }

    /** A run that keeps no study. The answers in the network's own column teach the model, and prove nothing. */
    public static Run of(Network data, DetectionSettings settings, Work work) {
        return of(data, settings, fit -> new Resumed(fit.withoutStudy(List.of()).withColumn(false)), work);
    }

    /** {@code resume} is asked for the study only once the network is fitted, since look-ups may go on until then. */
    public static Run of(Network data, DetectionSettings settings, Function<Fit, Resumed> resume, Work work) {
        Fit fit = new Fit(data, settings, work.part(0, FITTING));
        Resumed resumed = resume.apply(fit);
        Result result = fit.given(resumed.changes.appliedTo(resumed.study), work.part(FITTING, 1));
        return new Run(result, resumed.changes, List.of(), null);
    }

    /** For a result that is at hand. */
    public static Run of(Result result) {
        return new Run(result, new Changes(), List.of(), null);
    }

    /** The same run after a step of its study. */
    public Run after(OpenStudy changed, Work work) {
        return with(result.with(changed, work));
    }

    /** The same run with a later result of its fit. */
    public synchronized Run with(Result later) {
        return new Run(later, changes, notes, later.leads().equals(result.leads()) ? summary : null);
    }

    /** The same run with further warnings, such as those about Gephi's columns. */
    public synchronized Run noting(List<String> more) {
        Run noted = new Run(
                result, changes, Stream.concat(notes.stream(), more.stream()).collect(toList()), null);
        noted.summary = summary();
        return noted;
    }

    public Result result() {
        return result;
    }

    public synchronized Summary summary() {
        if (summary == null) {
            summary =
                    new Summary(result, ofTheSameLeads, changes.sentence(result).orElse(null));
        }
        return summary;
    }

    /** About the answers, then the labels and columns, and last what callers have noted. */
    public List<String> warnings() {
        Set<String> answers = result.study().study().log.entries().stream()
                .map(entry -> entry.text)
                .collect(toSet());
        Stream<String> unusedRename = result.settings().renames().keySet().stream()
                .filter(old -> !result.graph().types().isRecorded(old) && !answers.contains(old))
                .limit(1)
                .map(old -> say("Run.unusedRename", old));
        return Stream.of(AnswerNotes.all(result).stream(), result.fit().notes().stream(), unusedRename, notes.stream())
                .flatMap(part -> part)
                .collect(toList());
    }
}
