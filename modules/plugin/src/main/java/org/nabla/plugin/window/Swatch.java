package org.nabla.plugin.window;

import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import javax.swing.Icon;

/** A patch of colour beside a legend's entry or a card's title. */
final class Swatch implements Icon {
    private static final int SIZE = 12;

    private final Color colour;

    Swatch(Color colour) {
        this.colour = colour;
    }

    @Override
    public void paintIcon(Component owner, Graphics graphics, int x, int y) {
        graphics.setColor(colour);
        graphics.fillRoundRect(x, y, SIZE, SIZE, 3, 3);
    }

    @Override
    public int getIconWidth() {
        return SIZE;
    }

    @Override
    public int getIconHeight() {
        return SIZE;
    }
}
