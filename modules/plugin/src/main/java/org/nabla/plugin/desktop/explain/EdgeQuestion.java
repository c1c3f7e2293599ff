package org.nabla.plugin.desktop.explain;

import static java.util.Objects.requireNonNull;
import static org.nabla.io.text.Texts.say;

import java.util.List;
import javax.swing.Icon;
import javax.swing.ImageIcon;
import javax.swing.SwingUtilities;
import org.gephi.datalab.spi.ContextMenuItemManipulator;
import org.gephi.datalab.spi.ManipulatorUI;
import org.gephi.datalab.spi.edges.EdgesManipulator;
import org.gephi.datalab.spi.edges.EdgesManipulatorBuilder;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.nabla.plugin.desktop.forms.TicketWork;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.openide.util.lookup.ServiceProvider;

/** An entry of the Data Laboratory's edge menu that asks a question about the selected edges. */
public final class EdgeQuestion implements EdgesManipulator {
    private static final int MENU_GROUP = 900;

    private final boolean aboutOneEdge;
    private List<Edge> edges = List.of();

    private EdgeQuestion(boolean aboutOneEdge) {
        this.aboutOneEdge = aboutOneEdge;
    }

    /** Registers "Explain this score". */
    @ServiceProvider(service = EdgesManipulatorBuilder.class)
    public static final class ExplainScore implements EdgesManipulatorBuilder {
        @Override
        public EdgesManipulator getEdgesManipulator() {
            return new EdgeQuestion(true);
        }
    }

    /** Registers "Can these edges share a type?". */
    @ServiceProvider(service = EdgesManipulatorBuilder.class)
    public static final class ShareType implements EdgesManipulatorBuilder {
        @Override
        public EdgesManipulator getEdgesManipulator() {
            return new EdgeQuestion(false);
        }
    }

    @Override
    public void setup(Edge[] selected, @Nullable Edge clicked) {
        edges = aboutOneEdge && clicked != null ? List.of(clicked) : List.of(selected);
    }

    @Override
    public void execute() {
        GraphModel model = Workspaces.currentModel().orElseThrow();
        TicketWork.inBackground(getName(), work -> {
            List<Explanation> answers = aboutOneEdge
                    ? NoveltyExplanation.leadingFirst(model, edges.get(0), null, work)
                    : List.of(new SharedTypeCheck(model, edges, work));
            SwingUtilities.invokeLater(() -> new ExplanationWindow(answers).show(getName()));
        });
    }

    @Override
    public String getName() {
        return say(aboutOneEdge ? "explain.explain" : "explain.share");
    }

    @Override
    public String getDescription() {
        return say(aboutOneEdge ? "explain.explain.tip" : "explain.share.tip");
    }

    @Override
    public boolean canExecute() {
        return edges.size() >= (aboutOneEdge ? 1 : 2);
    }

    @Override
    public boolean isAvailable() {
        return true;
    }

    @Override
    public @Nullable ManipulatorUI getUI() {
        return null;
    }

    @Override
    public int getType() {
        return MENU_GROUP;
    }

    @Override
    public int getPosition() {
        return aboutOneEdge ? 0 : 1;
    }

    @Override
    public Icon getIcon() {
        return new ImageIcon(requireNonNull(EdgeQuestion.class.getResource("/org/nabla/plugin/icon-16.png")));
    }

    @Override
    public ContextMenuItemManipulator @Nullable [] getSubItems() {
        return null;
    }

    @Override
    public @Nullable Integer getMnemonicKey() {
        return null;
    }
}
