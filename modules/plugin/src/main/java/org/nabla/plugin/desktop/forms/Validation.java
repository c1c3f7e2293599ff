package org.nabla.plugin.desktop.forms;

import javax.swing.JPanel;
import javax.swing.JTextField;
import org.netbeans.validation.api.AbstractValidator;
import org.netbeans.validation.api.Problems;
import org.netbeans.validation.api.Severity;
import org.netbeans.validation.api.ui.swing.ValidationPanel;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;

/** Shows a problem under a panel. Gephi disables OK for it only through the validation library's own panel. */
public final class Validation {
    private final ValidationPanel panel = new ValidationPanel();
    /** The library validates components, so the problem lives in one that is never shown. */
    private final JTextField problem = new JTextField();

    public Validation(JPanel content) {
        panel.setInnerComponent(content);
        panel.getValidationGroup().add(problem, new AbstractValidator<>(String.class) {
            @Override
            public void validate(Problems problems, String name, String text) {
                if (!text.isEmpty()) {
                    problems.append(text, Severity.FATAL);
                }
            }
        });
        // The dialog starts to listen only after the panel is made.
        panel.addHierarchyListener(event -> panel.getValidationGroup().performValidation());
    }

    public JPanel panel() {
        return panel;
    }

    public void refuse(String reason) {
        problem.setText(reason);
        panel.getValidationGroup().performValidation();
    }

    public void accept() {
        refuse("");
    }

    /** Shows the panel in a dialog, whose OK works only while there is no problem. */
    public boolean ask(String title) {
        DialogDescriptor descriptor = new DialogDescriptor(panel, title);
        descriptor.setValid(problem.getText().isEmpty());
        panel.addChangeListener(event -> descriptor.setValid(!panel.isFatalProblem()));
        return DialogDisplayer.getDefault().notify(descriptor).equals(NotifyDescriptor.OK_OPTION);
    }
}
