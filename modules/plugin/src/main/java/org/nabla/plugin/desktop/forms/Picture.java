package org.nabla.plugin.desktop.forms;

import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.util.function.IntFunction;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.figure.Drawing;

/** Shows a drawing, and draws it anew whenever its width changes. */
@SuppressWarnings("serial") // never serialised
public final class Picture extends JComponent {
    private static final int NARROWEST = 200;

    private final IntFunction<Drawing> atWidth;
    private @Nullable Drawing drawing;
    private int drawnWidth;

    public Picture(IntFunction<Drawing> atWidth) {
        this.atWidth = atWidth;
    }

    private Drawing drawing() {
        if (drawing == null || drawnWidth != getWidth()) {
            drawnWidth = getWidth();
            drawing = atWidth.apply(Math.max(NARROWEST, drawnWidth));
        }
        return drawing;
    }

    @Override
    public Dimension getPreferredSize() {
        return new Dimension(1, drawing().heightInPixels());
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        drawing().paintOnScreen((Graphics2D) graphics);
    }
}
