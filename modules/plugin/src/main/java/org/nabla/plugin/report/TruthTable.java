package org.nabla.plugin.report;

import java.util.ArrayList;
import java.util.List;
import org.nabla.core.evaluation.Accuracy;
import org.nabla.core.evaluation.Grades;
import org.nabla.plugin.text.Words;

/** Precision, recall and AUC against a truth column, beside random guessing. */
public final class TruthTable {
    public static final String TITLE = "Against the truth column";
    public static final List<String> HEADINGS = List.of("Score", "Found", "Precision", "Recall", "AUC");

    private TruthTable() {}

    public static List<List<String>> rows(Grades grades) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("nabla (D-Top)", grades.nabla()));
        grades.novelty().ifPresent(novelty -> rows.add(row("novelty (novelty_q up to 0.1)", novelty)));
        rows.add(List.of("Random guessing", "", Words.decimal(grades.nabla().chance()), "", Words.decimal(0.5)));
        return rows;
    }

    private static List<String> row(String name, Accuracy accuracy) {
        return List.of(
                name,
                Words.number(accuracy.reported()),
                Words.decimal(accuracy.precision()),
                Words.decimal(accuracy.recall()),
                Words.decimal(accuracy.auc()));
    }

    static String legend(Grades grades) {
        return "Graded on " + Words.count(grades.nabla().graded(), "unlabelled edge") + ", "
                + Words.number(grades.nabla().novel())
                + " of them of a type that is not known. Precision is the share of the edges found that "
                + "are right. AUC is the chance that an edge of a new type outranks another.";
    }
}
