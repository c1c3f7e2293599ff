package org.nabla.plugin.desktop.window;

import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import org.gephi.graph.api.Edge;
import org.nabla.core.UnusableInputException;
import org.nabla.plugin.desktop.forms.Choice;
import org.nabla.plugin.desktop.forms.Dialogs;
import org.nabla.plugin.desktop.forms.Form;
import org.nabla.plugin.desktop.forms.Stack;
import org.nabla.plugin.desktop.review.Checks;
import org.nabla.plugin.gephi.graph.Names;
import org.openide.NotifyDescriptor;

/** Asks for the true type of one random edge after another. */
final class CheckPage {
    private final Checks checks;
    private final Consumer<Edge> centre;
    private final Form form = new Form(CheckPage.class);
    private final Stack page = new Stack(8);
    private final JTextArea question;
    private final JTextArea edge;
    private final JTextArea proof;
    private final JTextField name = new JTextField();
    private final JButton undo;
    private final List<JComponent> answers;

    CheckPage(Checks checks, Consumer<Edge> centre) {
        this.checks = checks;
        this.centre = centre;
        question = page.text("");
        edge = page.heading("");
        Choice<String> known = new Choice<>(checks.knownTypes(), type -> type);
        known.box().setToolTipText(form.text("known.tip"));
        name.setToolTipText(form.text("new.tip"));
        name.setText(checks.lastNewName().orElse(""));
        JButton isKnown = form.button("known", () -> act(() -> checks.answer(known.selected())));
        JButton isNew = form.button("new", () -> {
            name.requestFocusInWindow();
            act(() -> checks.answer(name.getText()));
        });
        JButton unsure = form.button("unsure", () -> act(() -> checks.answer(Checks.CANNOT_TELL)));
        undo = form.button("undo", () -> act(checks::undo));
        name.addActionListener(event -> isNew.doClick(0));
        known.box()
                .registerKeyboardAction(
                        event -> {
                            if (known.box().isPopupVisible()) {
                                known.box().hidePopup();
                            } else {
                                isKnown.doClick(0);
                            }
                        },
                        KeyStroke.getKeyStroke(KeyEvent.VK_ENTER, 0),
                        JComponent.WHEN_FOCUSED);
        page.row(known.box(), isKnown);
        page.row(name, isNew);
        page.row(unsure, undo);
        answers = List.of(known.box(), isKnown, name, isNew, unsure);
        proof = page.heading("");
        page.text(form.text("then"));
        show();
    }

    private void act(Runnable action) {
        try {
            action.run();
        } catch (UnusableInputException e) {
            Dialogs.tell(form.text("check"), String.valueOf(e.getMessage()), NotifyDescriptor.ERROR_MESSAGE);
        }
        show();
        centre();
    }

    void centre() {
        checks.next().ifPresent(centre);
    }

    private void show() {
        Optional<Edge> next = checks.next();
        question.setText(next.isPresent() ? form.text("question", checks.answered() + 1) : form.text("finished"));
        edge.setText(next.map(Names::of).orElse(""));
        answers.forEach(part -> part.setEnabled(next.isPresent()));
        undo.setEnabled(checks.answered() > 0);
        proof.setText(checks.proof());
    }

    JComponent panel() {
        return page.scrolling();
    }
}
