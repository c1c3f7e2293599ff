package org.nabla.plugin.window;

import java.awt.BorderLayout;
import java.awt.Insets;
import java.util.Arrays;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.nabla.plugin.desktop.forms.Form;
import org.nabla.plugin.desktop.forms.Stack;

/** The window's frame: buttons at the top, the legend at the foot, and one page between them. */
final class PageFrame {
    final JPanel panel = new JPanel(new BorderLayout());
    final Stack top = new Stack(6);

    private final JPanel middle = new JPanel(new BorderLayout());

    PageFrame(JComponent foot) {
        panel.add(top, BorderLayout.NORTH);
        panel.add(middle);
        panel.add(foot, BorderLayout.SOUTH);
    }

    void addButtons(JButton... row) {
        Arrays.stream(row).forEach(button -> button.setMargin(new Insets(2, 0, 2, 0)));
        top.row(row);
    }

    void show(JComponent page) {
        middle.removeAll();
        middle.add(page);
        panel.revalidate();
        panel.repaint();
    }

    void show(String title, JComponent content, Runnable back) {
        Stack heading = new Stack(4);
        heading.heading(title);
        JPanel head = new JPanel(new BorderLayout());
        head.setBorder(BorderFactory.createEmptyBorder(0, 6, 0, 0));
        head.add(new Form("window").button("back", back), BorderLayout.WEST);
        head.add(heading);
        JPanel page = new JPanel(new BorderLayout());
        page.add(head, BorderLayout.NORTH);
        page.add(content);
        show(page);
    }
}
