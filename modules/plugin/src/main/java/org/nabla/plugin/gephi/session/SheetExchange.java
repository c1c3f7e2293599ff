package org.nabla.plugin.gephi.session;

import static org.nabla.io.text.Texts.say;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.nabla.analysis.export.LookUpSheet;
import org.nabla.analysis.stored.StudyReader;
import org.nabla.analysis.study.OpenStudy;
import org.nabla.analysis.study.Sheet;
import org.nabla.analysis.study.SheetIntake;
import org.nabla.analysis.study.StoredStudy;
import org.nabla.analysis.study.StudyMerge;
import org.nabla.core.Work;
import org.nabla.core.study.Study;
import org.nabla.io.text.WholeFile;

/** Look-ups that are done outside Gephi: sheets go out, and sheets and colleagues' studies come back. */
public final class SheetExchange {
    private SheetExchange() {}

    /** Takes in sheets, and colleagues' copies of the study. Returns what the user should know. */
    public static List<String> read(Session session, List<Path> files, Work work) {
        List<Study> studies = new ArrayList<>();
        List<Sheet> sheets = new ArrayList<>();
        for (Path file : files) {
            if (file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
                StoredStudy theirs = StudyReader.read(file);
                StudyMerge.checkedAgainst(session.result().study().replacedBy(theirs.study), theirs.input);
                studies.add(theirs.study);
            } else {
                sheets.add(Sheet.read(file, work));
            }
        }
        int before = session.result().checked().all().size();
        List<String> notes = new ArrayList<>();
        session.take(own -> {
            OpenStudy merged = own;
            for (Study study : studies) {
                merged = StudyMerge.of(merged, study);
            }
            SheetIntake intake = new SheetIntake(merged, sheets);
            notes.addAll(intake.notes());
            return intake.study();
        });
        notes.add(0, say("SheetExchange.read", session.result().checked().all().size(), before));
        notes.addAll(session.summary().aboutAnswers());
        return notes;
    }

    /** The study takes note of the questions first, so that their cards are there when the sheet comes back. */
    public static void write(Session session, Path file, Work work) {
        synchronized (session) {
            Overwriting.check(WholeFile.checked(file), session.result().study(), work);
            LookUpSheet sheet = new LookUpSheet(session.result(), file, work);
            session.take(own -> sheet.asked().study());
            // Undoing it would drop the cards of a sheet that is still out.
            session.forgetSteps();
            sheet.write();
        }
    }
}
