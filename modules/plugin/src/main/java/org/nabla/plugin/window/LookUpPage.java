package org.nabla.plugin.window;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.gephi.graph.api.Edge;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.labels.CheckedTypes;
import org.nabla.analysis.study.Vocabulary;
import org.nabla.analysis.summary.Card;
import org.nabla.analysis.summary.Summary;
import org.nabla.core.UnusableInputException;
import org.nabla.core.study.Answer;
import org.nabla.io.text.TypeValues;
import org.nabla.plugin.desktop.forms.Background;
import org.nabla.plugin.desktop.forms.Dialogs;
import org.nabla.plugin.desktop.forms.Form;
import org.nabla.plugin.desktop.forms.Stack;
import org.nabla.plugin.desktop.state.LookUp;
import org.nabla.plugin.gephi.session.Session;
import org.openide.NotifyDescriptor;
import org.openide.util.Exceptions;

/**
 * Asks for the true type of one edge after another. The controls keep their place at the foot, whatever is above them.
 */
final class LookUpPage {

    private final Background answering = new Background();
    private final Session session;
    private final @Nullable Card only;
    private final Consumer<Edge> centre;
    private final Form form = new Form("window");
    private final JPanel panel = new JPanel(new BorderLayout());
    private final JTabbedPane tabs = new JTabbedPane();
    private final Stack facts = new Stack(8);
    private final Stack proofs = new Stack(8);
    private final AnswerList answers;
    private final NameField name;
    private final JButton undo;
    private final JTextField note;
    private final JTextArea progress;

    /** -1 while the next edge is being chosen, so that no answer can land on the wrong one. */
    private int asked = -1;

    private final JPanel choices = new JPanel(new GridLayout(0, 2, 6, 3));

    /** With a card, it stays on that card. With an edge that is not -1, it starts there. */
    LookUpPage(Session session, @Nullable Card only, int first, Consumer<Edge> centre) {
        this.session = session;
        this.only = only;
        this.centre = centre;
        name = new NameField(form, this::answerByName);
        answers = new AnswerList(session, this::step);
        tabs.addTab(form.text("edgeTab"), facts.scrolling());
        tabs.addTab(form.text("proofTab"), proofs.scrolling());
        tabs.addTab(form.text("answersTab"), answers.panel());
        tabs.setMnemonicAt(0, KeyEvent.VK_D);
        tabs.setMnemonicAt(1, KeyEvent.VK_O);
        tabs.setMnemonicAt(2, KeyEvent.VK_N);
        undo = form.button(
                "undo",
                () -> step(() -> {
                    Set<Integer> edges = session.undo();
                    return edges.size() == 1 ? edges.iterator().next() : -1;
                }));
        Stack controls = new Stack(6);
        progress = controls.lines(4);
        Form source = new Form("window");
        source.panel().setBorder(null);
        note = source.textField("note");

        JPanel entry = new JPanel(new BorderLayout(6, 0));
        entry.add(name.box());
        entry.add(form.button("answer", this::answerByName), BorderLayout.EAST);
        controls.add(source.panel());
        controls.add(choices);
        controls.add(entry);
        controls.row(
                form.button("unsure", () -> answer(shown(), CheckedTypes.CANNOT_TELL)),
                form.button("noEdge", () -> answer(shown(), CheckedTypes.NO_SUCH_EDGE)));
        controls.row(form.button("skip", this::skip), undo);
        panel.add(tabs);
        panel.add(controls, BorderLayout.SOUTH);
        step(() -> first);
    }

    JComponent panel() {
        return panel;
    }

    /**
     * The edge that an answer is for. It is always one that the user can see, so the first try on another tab only
     * shows it.
     */
    private int shown() {
        boolean listed = tabs.getSelectedComponent().equals(answers.panel());
        if (listed && answers.selected() >= 0) {
            return answers.selected();
        }
        boolean visible = tabs.getSelectedIndex() == 0;
        tabs.setSelectedIndex(0);
        return visible ? asked : -1;
    }

    private void answerByName() {
        int edge = shown();
        if (edge >= 0) {
            answer(edge, name.take());
        }
    }

    /** A text whose meaning the user does not say is kept as typed, and the first page asks again. */
    private void answer(int edge, String text) {
        if (edge >= 0 && !text.isEmpty()) {
            Vocabulary vocabulary = session.result().study().vocabulary();
            Optional<String> meant = vocabulary.read(text).kind == Answer.Kind.UNCLEAR
                    ? name.askMeaning(text, vocabulary)
                    : Optional.empty();
            String where = TypeValues.trim(note.getText());
            note.setText("");
            step(() -> {
                meant.ifPresentOrElse(
                        type -> session.answer(edge, text, type, where),
                        () -> session.answer(Map.of(edge, text), where));
                return -1;
            });
        }
    }

    private void skip() {
        int edge = asked;
        if (edge >= 0) {
            step(() -> {
                session.skip(edge);
                return -1;
            });
        }
    }

    /** Makes a change off the UI thread, and then shows the edge that it returns or, for -1, the most useful one. */
    private void step(IntSupplier change) {
        asked = -1;
        answering.then(() -> {
            int wanted = -1;
            try {
                wanted = change.getAsInt();
            } catch (UnusableInputException e) {
                Dialogs.tell(form.text("lookUp.title"), String.valueOf(e.getMessage()), NotifyDescriptor.ERROR_MESSAGE);
            } catch (RuntimeException | OutOfMemoryError e) {
                // The page has to go on, or no answer could be given again.
                Exceptions.printStackTrace(e);
            }
            LookUp state = new LookUp(session, only, wanted);
            boolean chosen = wanted >= 0;
            return () -> {
                if (chosen) {
                    tabs.setSelectedIndex(0);
                }
                show(state);
            };
        });
    }

    private void show(LookUp state) {
        asked = state.edge;
        undo.setEnabled(state.canUndo);
        facts.removeAll();
        if (asked >= 0) {
            JPanel title = new JPanel(new BorderLayout(6, 0));
            Stack words = new Stack(0);
            words.heading(state.result.data().edgeName(asked)).setFocusable(true);
            JPanel corner = new JPanel(new BorderLayout());
            JButton copy = form.button("copy", () -> Dialogs.copy(state.names));
            copy.setRequestFocusEnabled(false);
            corner.add(copy, BorderLayout.NORTH);
            title.add(words);
            title.add(corner, BorderLayout.EAST);
            facts.add(title);
            centre.accept(session.snapshot().edge(asked));
        }
        facts.text(state.why);
        state.facts.forEach((heading, lines) -> {
            facts.heading(heading);
            facts.text(String.join("\n", lines)).setFocusable(true);
        });
        facts.showTop();
        showProofs(state.summary);
        showChoices(state.choices());
        progress.setText(state.progress());
        answers.show(state.result);
        // Last, since choosing a tab or a button would take the keyboard from the field again.
        name.offer(state.types());
    }

    /** Each has a digit, which works with Alt. */
    private void showChoices(List<String> types) {
        choices.removeAll();
        for (String type : types) {
            int digit = choices.getComponentCount() + 1;
            JButton button = OverviewPage.opener(digit + "  " + type, () -> answer(shown(), type));
            button.setToolTipText(form.text("choice.tip", digit, type));
            button.setMnemonic(KeyEvent.VK_0 + digit);
            button.setRequestFocusEnabled(false);
            choices.add(button);
        }
        panel.revalidate();
        panel.repaint();
    }

    private void showProofs(Summary summary) {
        proofs.removeAll();
        proofs.heading(summary.headline());
        summary.foundTypes().forEach(type -> proofs.add(CardView.found(type, null)));
        proofs.text(String.join(" ", summary.verdict()));
        summary.aboutAnswers().forEach(proofs::text);
        summary.cards().forEach(card -> proofs.add(CardView.status(card)));
        summary.otherDraws().forEach(proofs::text);
        summary.trackRecord().forEach(proofs::text);
        proofs.showTop();
    }
}
