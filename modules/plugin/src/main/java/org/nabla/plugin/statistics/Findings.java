package org.nabla.plugin.statistics;

import java.util.List;
import org.nabla.analysis.cards.Card;
import org.nabla.analysis.report.DetectionReport;
import org.nabla.analysis.run.Outcome;
import org.nabla.core.leads.Lead;
import org.nabla.plugin.settings.Score;

/** The summary of a detection. The scores themselves are in the edge columns. */
public final class Findings {

    private final DetectionReport report;

    Findings(DetectionReport report) {
        this.report = report;
    }

    /** The report's first line. */
    public String verdict() {
        return report.digest().headline();
    }

    public List<String> warnings() {
        return report.warnings();
    }

    /** The score to go by on this network: NABLA or NOVELTY. */
    public Score trustedScore() {
        return outcome().trusted();
    }

    public int dTopCount() {
        return outcome().fit().dTopCount();
    }

    /** The number of edges whose novelty_q is at most 0.1. */
    public int standOutCount() {
        return outcome().standOutCount();
    }

    /** The number of candidate types, which is the highest value in new_type. */
    public int candidateTypeCount() {
        return highest(Lead.Kind.CANDIDATE_TYPE);
    }

    private int highest(Lead.Kind kind) {
        return report.digest().cards(kind).stream().mapToInt(Card::number).max().orElse(0);
    }

    /** The highest value in blind_spot. */
    public int blindSpotCount() {
        return highest(Lead.Kind.BLIND_SPOT);
    }

    /** The highest value in subtype. */
    public int subtypeCount() {
        return highest(Lead.Kind.SUBTYPE);
    }

    /** A paragraph for a paper. */
    public String methods() {
        return report.digest().methods();
    }

    /** Whether some kinds of edge are labelled clearly more often than others. */
    public boolean labelsUneven() {
        return outcome().novelty().filter(scores -> scores.labels().isUneven()).isPresent();
    }

    /** The titles of the columns that novelty learnt from. */
    public List<String> usedColumns() {
        return outcome().graph().columns().titles();
    }

    /** The report as one HTML file, with its chart inside. */
    public String standaloneReport() {
        return report.standalone();
    }

    /** For Nabla's own command line. The type is internal and may change. */
    public Outcome outcome() {
        return report.outcome();
    }

    /** For Nabla's own command line. The type is internal and may change. */
    public DetectionReport report() {
        return report;
    }
}
