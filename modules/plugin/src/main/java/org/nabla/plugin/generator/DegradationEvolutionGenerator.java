package org.nabla.plugin.generator;

import static org.nabla.io.text.Texts.say;

import java.util.concurrent.CancellationException;
import org.gephi.io.generator.spi.Generator;
import org.gephi.io.generator.spi.GeneratorUI;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.utils.progress.ProgressTicket;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.plugin.desktop.forms.TicketWork;
import org.nabla.plugin.gephi.graph.ImportDamage;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.openide.util.lookup.ServiceProvider;

/** Generates a network of the paper's model. Edges get the columns relation, which hides some types, and truth. */
@ServiceProvider(service = Generator.class)
public final class DegradationEvolutionGenerator implements Generator {
    private final TicketWork task = new TicketWork();
    private NetworkRecipe recipe = new NetworkRecipe();

    /** The recipe of the next run. Changes to it take effect. */
    public NetworkRecipe getRecipe() {
        return recipe;
    }

    public void setRecipe(NetworkRecipe recipe) {
        this.recipe = recipe;
    }

    /** @throws UnusableInputException if the recipe cannot work */
    @Override
    public void generate(ContainerLoader container) {
        try {
            generate(container, task.start());
        } catch (CancellationException e) {
            // The container stays empty.
        } finally {
            task.finish();
        }
    }

    /** Generates into a new workspace, which becomes the current one, and returns a sentence on what it made. */
    public String generateWorkspace(Work work) {
        Container container = Workspaces.newContainer();
        String summary = generate(container.getLoader(), work.part(0, 0.8));
        work.part(say("DegradationEvolutionGenerator.phase"), 0.8, 1).report(0);
        ImportDamage.ruleOut(Workspaces.model(Workspaces.create(getName(), container)));
        return summary;
    }

    private String generate(ContainerLoader container, Work work) {
        History history = new History(recipe, work.part("Rewiring", 0, 0.8));
        new HistoryDrafts(history, container).write(work.part(say("DegradationEvolutionGenerator.phase"), 0.8, 1));
        return history.summary();
    }

    @Override
    public String getName() {
        return say("generator.name");
    }

    @Override
    public GeneratorUI getUI() {
        return new GeneratorPanel();
    }

    @Override
    public boolean cancel() {
        return task.cancel();
    }

    @Override
    public void setProgressTicket(ProgressTicket ticket) {
        task.setProgressTicket(ticket);
    }
}
