package org.nabla.plugin.statistics;

import java.util.List;
import org.nabla.plugin.report.DetectionReport;
import org.nabla.plugin.report.Verdict;
import org.nabla.plugin.run.Outcome;
import org.nabla.plugin.settings.Score;

/** The summary of a detection. The scores themselves are in the edge columns. */
public final class Findings {
    private final Outcome outcome;
    private final DetectionReport report;

    Findings(Outcome outcome, DetectionReport report) {
        this.outcome = outcome;
        this.report = report;
    }

    /** The report's first line. */
    public String verdict() {
        return new Verdict(outcome).headline();
    }

    public List<String> warnings() {
        return outcome.notes();
    }

    /** The score to go by on this network: NABLA or NOVELTY. */
    public Score trustedScore() {
        return outcome.trusted;
    }

    public int dTopCount() {
        return outcome.dTopCount;
    }

    /** The number of edges whose novelty_q is at most 0.1. */
    public int standOutCount() {
        return outcome.standOutCount;
    }

    /** The report as one HTML file, with its chart inside. */
    public String standaloneReport() {
        return report.standalone();
    }

    /** For Nabla's own command line. The type is internal and may change. */
    public Outcome outcome() {
        return outcome;
    }

    DetectionReport report() {
        return report;
    }
}
