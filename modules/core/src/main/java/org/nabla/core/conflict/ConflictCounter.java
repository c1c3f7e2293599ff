package org.nabla.core.conflict;

import org.nabla.core.Work;

/** One exact way to count, for each wanted link, the seeds that it conflicts with. */
interface ConflictCounter {
    /** Estimated processor cycles; infinite where the method would need more than linear memory. */
    double cost();

    /** The counts by link. Links that are not wanted hold 0. */
    int[] count(Work work);
}
