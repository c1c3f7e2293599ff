package org.nabla.plugin.window;

import static java.util.stream.Collectors.toList;

import java.awt.GridLayout;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.SwingConstants;
import org.nabla.analysis.figure.ColourBy;
import org.nabla.plugin.desktop.forms.Choice;
import org.nabla.plugin.desktop.forms.Form;
import org.nabla.plugin.desktop.forms.Stack;
import org.nabla.plugin.desktop.state.WorkspaceState;
import org.nabla.plugin.style.OriginalColours;

/** The legend, and the choice of what the colours show. */
final class StyleBar {
    private final Form form = new Form("window");
    private final Stack bar = new Stack(6);
    private final Consumer<ColourBy> paint;
    private final Runnable restore;

    StyleBar(Consumer<ColourBy> paint, Runnable restore) {
        this.paint = paint;
        this.restore = restore;
    }

    JComponent panel() {
        return bar;
    }

    void hide() {
        bar.setVisible(false);
    }

    void show(WorkspaceState read) {
        bar.removeAll();
        bar.setVisible(!read.colourings().isEmpty());
        JPanel legend = new JPanel(new GridLayout(0, 2, 4, 0));
        read.legend().forEach((name, colour) -> {
            JLabel entry = new JLabel(new Swatch(colour), SwingConstants.LEADING);
            Form.showAsPlainText(entry);
            entry.setText(name);
            entry.setFont(entry.getFont().deriveFont(entry.getFont().getSize2D() - 2));
            legend.add(entry);
        });
        Choice<Optional<ColourBy>> colour = new Choice<>(
                read.colouring().isPresent()
                        ? read.colourings().stream().map(Optional::of).collect(toList())
                        : Choice.orNone(read.colourings()),
                by -> form.text("colour." + by.map(ColourBy::name).orElse("NONE")));
        colour.select(read.colouring());
        colour.box().setToolTipText(form.text("colour.tip"));
        colour.box().addActionListener(event -> colour.selected().ifPresent(paint));
        JButton own = form.button("restore", restore);
        own.setEnabled(OriginalColours.isRemembered(read.model()));
        bar.add(new JSeparator());
        bar.add(legend);
        bar.row(colour.box(), own);
        bar.revalidate();
    }
}
