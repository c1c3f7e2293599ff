package org.nabla.plugin.style;

import static org.nabla.io.text.Texts.say;

import java.util.Arrays;
import java.util.Comparator;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.preview.api.CanvasSize;
import org.gephi.preview.api.Item;
import org.gephi.preview.api.ManagedRenderer;
import org.gephi.preview.api.PreviewModel;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.preview.api.RenderTarget;
import org.gephi.preview.spi.ItemBuilder;
import org.gephi.preview.spi.Renderer;
import org.nabla.plugin.gephi.graph.GraphScores;
import org.openide.util.lookup.ServiceProvider;

/**
 * Lets thickness follow the score in Preview and in exports. It draws nothing, and only replaces the weights in
 * Preview's copy of the edges before Gephi's own renderer reads them.
 */
@ServiceProvider(service = Renderer.class, position = 50)
public final class ScoreThickness implements Renderer {
    private static final double THINNEST = 0.5;
    private static final double THICKEST = 4;

    /** A project that was saved without this renderer lists it last, and switched off. */
    public static void enable(PreviewModel preview) {
        ManagedRenderer[] listed = preview.getManagedRenderers();
        if (listed != null) {
            preview.setManagedRenderers(Arrays.stream(listed)
                    .map(entry -> entry.getRenderer() instanceof ScoreThickness
                            ? new ManagedRenderer(entry.getRenderer(), true)
                            : entry)
                    .sorted(Comparator.comparing(entry -> !(entry.getRenderer() instanceof ScoreThickness)))
                    .toArray(ManagedRenderer[]::new));
        }
    }

    @Override
    public void preProcess(PreviewModel preview) {
        Item[] items = preview.getItems(Item.EDGE);
        if (items.length == 0 || !(items[0].getSource() instanceof Edge)) {
            return;
        }
        GraphModel model = ((Edge) items[0].getSource()).getTable().getGraph().getModel();
        Styling.current(model)
                .map(by -> GraphScores.style(model, by))
                .ifPresent(style -> Arrays.stream(items)
                        .forEach(item -> item.setData(
                                "weight", THINNEST + (THICKEST - THINNEST) * style.emphasis((Edge) item.getSource()))));
    }

    @Override
    public String getDisplayName() {
        return say("ScoreThickness.name");
    }

    @Override
    public void render(Item item, RenderTarget target, PreviewProperties properties) {}

    @Override
    public void postProcess(PreviewModel preview, RenderTarget target, PreviewProperties properties) {}

    @Override
    public PreviewProperty[] getProperties() {
        return new PreviewProperty[0];
    }

    @Override
    public boolean isRendererForitem(Item item, PreviewProperties properties) {
        return false;
    }

    @Override
    public boolean needsItemBuilder(ItemBuilder builder, PreviewProperties properties) {
        return false;
    }

    @Override
    public CanvasSize getCanvasSize(Item item, PreviewProperties properties) {
        return new CanvasSize();
    }
}
