package org.nabla.plugin.statistics;

import static java.util.stream.Collectors.toList;

import java.util.List;
import org.nabla.analysis.pipeline.Run;
import org.nabla.analysis.report.DetectionReport;
import org.nabla.analysis.summary.FoundType;

/** What a run has found. The scores themselves are in the edge columns. */
public final class Findings {
    /** A type that the answers have named. */
    public static final class NewType {
        private final FoundType type;

        private NewType(FoundType type) {
            this.type = type;
        }

        public String name() {
            return type.name;
        }

        /** The number of edges that have this name in proposed_type. */
        public int proposed() {
            return type.proposed;
        }

        /** The number of edges that the random look-ups prove to have this type, with 95% confidence. */
        public int proved() {
            return type.atLeast;
        }
    }

    private final Run run;
    private final List<String> viewChanges;

    Findings(Run run, List<String> viewChanges) {
        this.run = run;
        this.viewChanges = viewChanges;
    }

    /** The report's first line. */
    public String verdict() {
        return run.summary().headline();
    }

    public List<String> warnings() {
        return run.warnings();
    }

    /** The number of edges in D-Top. */
    public int dTopCount() {
        return run.result().fit().dTopCount();
    }

    /** The type with the most answers comes first. */
    public List<NewType> newTypes() {
        return run.summary().foundTypes().stream().map(NewType::new).collect(toList());
    }

    /** A paragraph for a paper. */
    public String methods() {
        return run.summary().methods();
    }

    /** The report as one HTML file, with its pictures inside. */
    public String standaloneReport() {
        return report().standalone();
    }

    /** The edges that the better score singles out. */
    int foundCount() {
        return run.result().foundCount(run.result().trusted());
    }

    DetectionReport report() {
        return new DetectionReport(run, viewChanges);
    }
}
