package org.nabla.analysis.pipeline;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;
import static org.nabla.io.text.Texts.say;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.cards.AnswerNotes;
import org.nabla.analysis.cards.Digest;
import org.nabla.analysis.run.Fit;
import org.nabla.analysis.run.Outcome;
import org.nabla.analysis.study.OpenStudy;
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

    private final Outcome outcome;
    private final Changes changes;
    private final List<String> notes;
    private final @Nullable Digest ofTheSameLeads;
    private @Nullable Digest summary;

    private Run(Outcome outcome, Changes changes, List<String> notes, @Nullable Digest ofTheSameLeads) {
        this.outcome = outcome;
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
        Outcome outcome = fit.given(resumed.changes.appliedTo(resumed.study), work.part(FITTING, 1));
        return new Run(outcome, resumed.changes, List.of(), null);
    }

    /** For a result that is at hand. */
    public static Run of(Outcome outcome) {
        return new Run(outcome, new Changes(), List.of(), null);
    }

    /** The same run after a step of its study. */
    public Run after(OpenStudy changed, Work work) {
        return with(outcome.with(changed, work));
    }

    /** The same run with a later result of its fit. */
    public synchronized Run with(Outcome later) {
        return new Run(later, changes, notes, later.leads().equals(outcome.leads()) ? summary : null);
    }

    /** The same run with further warnings, such as those about Gephi's columns. */
    public synchronized Run noting(List<String> more) {
        Run noted = new Run(
                outcome, changes, Stream.concat(notes.stream(), more.stream()).collect(toList()), null);
        noted.summary = digest();
        return noted;
    }

    public Outcome outcome() {
        return outcome;
    }

    public synchronized Digest digest() {
        if (summary == null) {
            summary = new Digest(
                    outcome, ofTheSameLeads, changes.sentence(outcome).orElse(null));
        }
        return summary;
    }

    /** About the answers, then the labels and columns, and last what callers have noted. */
    public List<String> warnings() {
        Set<String> answers = outcome.study().study().log.entries().stream()
                .map(entry -> entry.text)
                .collect(toSet());
        Stream<String> unusedRename = outcome.settings().renames().keySet().stream()
                .filter(old -> !outcome.graph().types().isRecorded(old) && !answers.contains(old))
                .limit(1)
                .map(old -> say("Run.unusedRename", old));
        return Stream.of(
                        AnswerNotes.all(outcome).stream(), outcome.fit().notes().stream(), unusedRename, notes.stream())
                .flatMap(part -> part)
                .collect(toList());
    }
}
