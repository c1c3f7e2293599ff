package org.nabla.plugin.desktop.forms;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.Arrays;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.ScrollPaneConstants;
import javax.swing.Scrollable;
import javax.swing.SwingUtilities;
import javax.swing.text.DefaultCaret;

/**
 * Parts one below the other at the full width, each as high as its wrapped text needs. In a scroll pane it never
 * scrolls sideways. MigLayout does not fit here: it asks for a part's height before it gives the part a width.
 */
@SuppressWarnings("serial") // never serialised
public final class Stack extends JPanel implements Scrollable {
    private static final int GAP = 6;
    private static final int USUAL_WIDTH = 300;
    private static final int LINE = 16;

    public Stack(int margin) {
        super(null);
        setBorder(BorderFactory.createEmptyBorder(margin, margin, margin, margin));
    }

    /** Adds text that wraps, and is never HTML. */
    public JTextArea text(String content) {
        JTextArea text = Dialogs.wrapping(0);
        ((DefaultCaret) text.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        text.setText(content);
        add(text);
        return text;
    }

    /** Adds text that always takes this many lines, so that what is below it never moves. */
    public JTextArea lines(int count) {
        JTextArea text = text("");
        text.setPreferredSize(
                new Dimension(1, count * text.getFontMetrics(text.getFont()).getHeight()));
        return text;
    }

    /** After the parts were replaced. */
    public void showTop() {
        revalidate();
        repaint();
        scrollRectToVisible(new Rectangle(0, 0, 1, 1));
    }

    public JTextArea heading(String content) {
        JTextArea text = text(content);
        text.setFont(text.getFont().deriveFont(Font.BOLD, text.getFont().getSize2D() + 1));
        return text;
    }

    /** Adds parts side by side, at equal widths. */
    public void row(JComponent... parts) {
        JPanel row = new JPanel(new GridLayout(1, 0, GAP, 0));
        row.setOpaque(false);
        Arrays.stream(parts).forEach(row::add);
        add(row);
    }

    public JScrollPane scrolling() {
        JScrollPane pane = new JScrollPane(
                this, ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED, ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        pane.setBorder(BorderFactory.createEmptyBorder());
        return pane;
    }

    /** Places the parts, and returns the height that they take. */
    private int arrange() {
        Insets insets = getInsets();
        int width = Math.max(1, (getWidth() > 0 ? getWidth() : USUAL_WIDTH) - insets.left - insets.right);
        int y = insets.top;
        for (Component part : getComponents()) {
            if (part.isVisible()) {
                // Wrapped text knows its height only once it has a width.
                part.setSize(width, Math.max(1, part.getHeight()));
                part.setBounds(insets.left, y, width, part.getPreferredSize().height);
                y += part.getHeight() + GAP;
            }
        }
        return Math.max(insets.top, y - GAP) + insets.bottom;
    }

    @Override
    public void doLayout() {
        int height = arrange();
        if (height != getHeight() && !Integer.valueOf(height).equals(getClientProperty(Stack.class))) {
            putClientProperty(Stack.class, height);
            SwingUtilities.invokeLater(this::revalidate);
        }
    }

    @Override
    public Dimension getPreferredSize() {
        return new Dimension(USUAL_WIDTH, arrange());
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
        return getPreferredSize();
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
        return LINE;
    }

    @Override
    public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
        return visible.height;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return true;
    }

    @Override
    public boolean getScrollableTracksViewportHeight() {
        return false;
    }
}
