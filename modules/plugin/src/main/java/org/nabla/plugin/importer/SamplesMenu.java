package org.nabla.plugin.importer;

import static java.util.Objects.requireNonNull;
import static org.nabla.io.text.Texts.say;

import java.awt.event.ActionEvent;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.AbstractAction;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import org.nabla.core.UnusableInputException;
import org.nabla.io.text.Words;
import org.nabla.plugin.desktop.forms.TicketWork;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.util.actions.Presenter;

/** The File menu's list of the sample graphs inside the plugin. */
@ActionID(category = "File", id = "org.nabla.plugin.importer.SamplesMenu")
@ActionRegistration(displayName = "#samples", lazy = false)
@ActionReference(path = "Menu/File", position = 695)
@SuppressWarnings("serial") // never serialised
public final class SamplesMenu extends AbstractAction implements Presenter.Menu {
    private static final List<String> SAMPLES = List.of(
            "harbour-town", "meadow", "valley-trade", "tide-pool", "parish-register", "stationary", "mid-evolution");

    @Override
    public JMenuItem getMenuPresenter() {
        JMenu menu = new JMenu(say("import.samples"));
        for (String sample : SAMPLES) {
            menu.add(say("import.sample." + sample)).addActionListener(event -> open(sample));
        }
        return menu;
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        open(SAMPLES.get(0));
    }

    private static void open(String sample) {
        TicketWork.inBackground(say("import.samples"), work -> {
            try (InputStream content = requireNonNull(
                    SamplesMenu.class.getResourceAsStream("/org/nabla/plugin/samples/" + sample + ".graphml"))) {
                Path folder = Files.createTempDirectory("nabla");
                Path copy = folder.resolve(sample + ".graphml");
                try {
                    Files.copy(content, copy);
                    ImportAction.open(List.of(copy), work);
                } finally {
                    Files.deleteIfExists(copy);
                    Files.delete(folder);
                }
            } catch (IOException e) {
                throw new UnusableInputException(say("SamplesMenu.unpackFailed", Words.reason(e)), e);
            }
        });
    }
}
