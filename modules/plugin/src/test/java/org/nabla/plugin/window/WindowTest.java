package org.nabla.plugin.window;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.gephi.graph.api.GraphModel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.nabla.core.leads.Lead;
import org.nabla.plugin.GephiTest;
import org.nabla.plugin.ScriptedUser;
import org.nabla.plugin.desktop.state.AnswerRow;
import org.nabla.plugin.gephi.graph.ScoreColumns;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.nabla.plugin.gephi.session.Session;
import org.nabla.plugin.gephi.session.Sessions;
import org.nabla.plugin.settings.DetectionSettings;
import org.nabla.plugin.settings.Score;
import org.openide.NotifyDescriptor;

/** Drives the window by its buttons, which needs no display. */
@Timeout(120)
class WindowTest extends GephiTest {
    private WindowContent window;
    private Session session;

    private static <T> T onScreen(Callable<T> step) throws Exception {
        FutureTask<T> task = new FutureTask<>(step);
        SwingUtilities.invokeLater(task);
        return task.get();
    }

    /** Fails as soon as the window has finished its work without showing such a part, and says what it does show. */
    private <T> T await(Class<T> kind, Predicate<T> wanted) throws Exception {
        while (true) {
            boolean finished = ScriptedUser.isSettled();
            Optional<T> found = onScreen(
                    () -> parts(window.panel(), kind).stream().filter(wanted).findFirst());
            if (found.isPresent() || finished) {
                return found.orElseThrow(
                        () -> new AssertionError("No such " + kind.getSimpleName() + " among:\n" + shown()));
            }
            Thread.sleep(10);
        }
    }

    private String shown() {
        return Stream.concat(
                        parts(window.panel(), JTextComponent.class).stream().map(JTextComponent::getText),
                        parts(window.panel(), JButton.class).stream().map(button -> "[" + button.getText() + "]"))
                .collect(joining("\n"));
    }

    @Test
    void aMissingTextIsReportedWithWhatTheWindowShows() {
        assertThatThrownBy(() -> read("no such words")).hasMessageContaining("[Run again]");
    }

    private String read(String words) throws Exception {
        return await(JTextComponent.class, text -> text.getText().contains(words))
                .getText();
    }

    private void press(String title) throws Exception {
        JButton button = await(JButton.class, any -> any.getText().contains(title) && any.isEnabled());
        SwingUtilities.invokeAndWait(() -> button.doClick(0));
    }

    private void answer(String type) throws Exception {
        JComboBox<?> field = await(JComboBox.class, JComboBox::isEditable);
        SwingUtilities.invokeAndWait(() -> field.getEditor().setItem(type));
        press("Answer");
    }

    private void paint() throws Exception {
        SwingUtilities.invokeAndWait(() -> {
            window.panel().setSize(340, 700);
            parts(window.panel(), java.awt.Container.class).forEach(java.awt.Container::doLayout);
            window.panel().print(new BufferedImage(340, 700, BufferedImage.TYPE_INT_RGB).createGraphics());
        });
    }

    @BeforeEach
    void showTheMeadow() throws Exception {
        GraphModel model = sample("meadow");
        window = onScreen(WindowContent::new);
        SwingUtilities.invokeAndWait(window::refresh);
        await(JButton.class, button -> button.getText().startsWith("Find new edge types"));
        detect(model, new DetectionSettings().useAllColumns(true).colourBy(Score.AUTO));
        session = Sessions.of(model, WORK);
        SwingUtilities.invokeAndWait(window::refresh);
        read("Worth a look");
    }

    @AfterEach
    void finishWriting() {
        Sessions.awaitWritten();
    }

    private void lookUp() throws Exception {
        window.lookUp(session.summary().cards().get(0), null);
        read("No answer so far");
    }

    @Test
    void aCardIsOpenedAndItsEdgesAreListedAndExplained() throws Exception {
        paint();
        press("Subtype 1");
        JTable edges = await(JTable.class, table -> table.getRowCount() > 0);
        SwingUtilities.invokeAndWait(() -> edges.setRowSelectionInterval(0, 0));
        paint();

        assertThat(edges.getRowCount())
                .isEqualTo(session.summary().cards().get(0).size());
        assertThat(await(JButton.class, button -> button.getText().equals("Answer for this edge"))
                        .isEnabled())
                .isTrue();
    }

    @Test
    void answersRefuteACardAndUndoTakesTheLastBack() throws Exception {
        lookUp();
        for (int count = 1; count <= 8; count++) {
            answer("visits");
            read(count + " answer");
        }
        assertThat(read("refuted")).contains("Of 8 random look-ups");
        press("Undo");
        assertThat(read("7 answers")).contains("so far");
    }

    @Test
    void onTheAnswersTabTheSelectedRowChanges() throws Exception {
        lookUp();
        press("Cannot tell");
        read("1 answer");
        Set<Integer> first = Set.copyOf(session.result().checked().all().keySet());
        JTabbedPane tabs = await(JTabbedPane.class, any -> true);
        JTable answers = await(JTable.class, table -> table.getRowCount() == 1);
        SwingUtilities.invokeAndWait(() -> {
            tabs.setSelectedIndex(2);
            answers.setRowSelectionInterval(0, 0);
        });
        answer("visits");
        await(
                JTable.class,
                table -> table.getRowCount() > 1 || table.getValueAt(0, 2).equals("visits"));

        assertThat(session.result().checked().all()).containsOnlyKeys(first).containsValue("visits");
    }

    private void waitFor(BooleanSupplier state) throws Exception {
        await(JPanel.class, any -> state.getAsBoolean());
    }

    @Test
    void aNewNameIsAskedAboutOnceAndCanBeRenamedAndItsCardEnded() throws Exception {
        lookUp();
        answer("grazes");
        assertThat(ScriptedUser.read("grazes")).contains("new type");
        read("1 answer");
        ScriptedUser.filling = form -> {
            parts(form, JTextField.class).forEach(field -> field.setText("nibbles"));
            return NotifyDescriptor.OK_OPTION;
        };
        press("Rename");
        waitFor(() -> session.result().newNames().equals(List.of("nibbles")));
        Sessions.awaitWritten();
        press("Back");
        press("Subtype 1");
        press("End this card");
        waitFor(() -> session.result().study().study().cards.get(0).ended);
        press("Start afresh");
        waitFor(() -> session.result().checked().all().isEmpty());
        assertThat(session.result().study().study().cards).isEmpty();
    }

    @Test
    void withoutAFilterThereAreNoVisibleEdgesToMakeACardOf() throws Exception {
        press("Make a card");
        assertThat(ScriptedUser.read("")).containsIgnoringCase("filter");
        assertThat(session.summary().cards(Lead.Kind.OWN)).isEmpty();
    }

    @Test
    void twoTypesAreJoinedAndTheSettingsRunAgain() throws Exception {
        GraphModel model = Workspaces.currentModel().orElseThrow();
        press("Types");
        JTable names = await(JTable.class, table -> table.getRowCount() == 2);
        SwingUtilities.invokeAndWait(() -> names.setRowSelectionInterval(0, 1));
        press("Read as");
        paint();
        press("Apply and run again");
        waitFor(() ->
                ScoreColumns.in(model).lastRun().orElseThrow().knownTypes().size() == 1);
        await(JButton.class, button -> button.getText().equals("Run again") && button.isEnabled());
        assertThat(ScoreColumns.in(model).lastRun().orElseThrow().renames()).hasSize(1);

        ScriptedUser.filling = form -> NotifyDescriptor.CANCEL_OPTION;
        press("Settings");
        assertThat(ScriptedUser.read("nobody has labelled")).contains("inside the types");
    }

    @Test
    void theExportOffersATitleAndCanBeCancelled() throws Exception {
        ScriptedUser.filling = form -> NotifyDescriptor.CANCEL_OPTION;
        press("Export");
        assertThat(ScriptedUser.read("Edge types in")).contains("meadow");
    }

    @Test
    void aButtonAnswersAndASkipSaysWhatItCosts() throws Exception {
        lookUp();
        press("1  visits");
        read("1 answer so far");
        press("Skip");
        assertThat(read("You skipped")).contains("more look-ups are needed");
        assertThat(AnswerRow.all(session.result()))
                .extracting(row -> List.of(row.cells.get(0), row.cells.get(2), row.cells.get(3)))
                .containsExactly(List.of("1", "visits", "window"), List.of("2", "(skipped)", ""));
    }

    @Test
    void aNearSpellingIsKeptAsTypedUntilTheFirstPageIsToldWhatItMeans() throws Exception {
        lookUp();
        ScriptedUser.filling = form -> NotifyDescriptor.NO_OPTION;
        answer("visit");
        assertThat(ScriptedUser.read("Did you mean")).contains("\"visits\"");
        read("1 answer");
        assertThat(session.result().checked().all()).containsValue("visit");
        ScriptedUser.filling = form -> {
            parts(form, JComboBox.class).get(0).setSelectedItem("a new type of this name");
            return NotifyDescriptor.OK_OPTION;
        };
        press("Back");
        press("Say what");
        assertThat(read("Look-ups have met")).contains("\"visit\"");
    }
}
