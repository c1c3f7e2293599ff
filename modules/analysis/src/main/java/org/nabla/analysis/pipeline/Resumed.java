package org.nabla.analysis.pipeline;

import org.nabla.analysis.study.OpenStudy;

/** A study that is taken up again beside a new fit, with what has changed since its last run. */
public final class Resumed {
    public final OpenStudy study;
    public final Changes changes;

    public Resumed(OpenStudy study, Changes changes) {
        this.study = study;
        this.changes = changes;
    }

    /** For a study that has had no run yet. */
    public Resumed(OpenStudy study) {
        this(study, new Changes());
    }
}
