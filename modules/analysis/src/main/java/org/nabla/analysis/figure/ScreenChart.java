package org.nabla.analysis.figure;

import java.awt.Graphics2D;

/** A drawing that was laid out for a width in pixels. */
public interface ScreenChart {
    /** In pixels; 0 if there is nothing to draw. */
    int height();

    /** On white in every theme. */
    void paint(Graphics2D target);
}
