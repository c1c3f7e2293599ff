package org.nabla.analysis.report;

import static org.nabla.io.text.Texts.say;

import java.util.ArrayList;
import java.util.List;
import org.nabla.core.evaluation.Accuracy;
import org.nabla.core.evaluation.Grades;
import org.nabla.io.text.Words;

/** Precision, recall and AUC against a truth column, beside random guessing. */
public final class TruthTable {
    public static final String TITLE = say("TruthTable.title");
    public static final List<String> HEADINGS = List.of(
            say("TruthTable.score"),
            say("TruthTable.found"),
            say("TruthTable.precision"),
            say("TruthTable.recall"),
            "AUC");

    private TruthTable() {}

    public static List<List<String>> rows(Grades grades) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(say("TruthTable.nablaRow"), grades.nabla()));
        grades.novelty().ifPresent(novelty -> rows.add(row(say("TruthTable.noveltyRow"), novelty)));
        rows.add(List.of(
                say("TruthTable.chanceRow"), "", Words.decimal(grades.nabla().chance()), "", Words.decimal(0.5)));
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
        return say("TruthTable.legend", grades.nabla().graded(), grades.nabla().novel());
    }
}
