package org.nabla.plugin.generator;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.JTextField;
import javax.swing.SpinnerNumberModel;
import org.gephi.graph.api.GraphModel;
import org.gephi.io.generator.spi.Generator;
import org.gephi.io.generator.spi.GeneratorUI;
import org.jspecify.annotations.Nullable;
import org.nabla.core.UnusableInputException;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.TypeColumns;
import org.nabla.plugin.desktop.forms.Choice;
import org.nabla.plugin.desktop.forms.Form;
import org.nabla.plugin.desktop.forms.Validation;
import org.nabla.plugin.gephi.graph.Snapshot;
import org.nabla.plugin.gephi.graph.Workspaces;

/** The generator's settings. It shows only the fields that the present choices read. */
final class GeneratorPanel implements GeneratorUI {
    private enum Stop {
        STAGE,
        STEPS,
        FRAMES
    }

    private final @Nullable GraphModel current = Workspaces.currentModel().orElse(null);
    private final Form form = new Form("generator");
    private final Validation validation = new Validation(form.panel());
    private final JSpinner nodes;
    private final JSpinner edges;
    private final JSpinner alpha;
    private final JSpinner labelled;
    private final Choice<Stop> stop;
    private final JSpinner nu;
    private final JSpinner steps;
    private final JSpinner frames;
    private final JSpinner seed;
    private final Choice<Optional<DataColumn>> start;
    private final JTextField shares;
    private final JSpinner hidden;
    private final Choice<Boolean> random;
    private @Nullable DegradationEvolutionGenerator generator;

    GeneratorPanel() {
        form.introduction("introduction");
        nodes = form.spinner("nodes", new SpinnerNumberModel(2, 0, Integer.MAX_VALUE, 10));
        edges = form.spinner("edges", new SpinnerNumberModel(1, 0, Integer.MAX_VALUE, 10));
        alpha = form.spinner("alpha", new SpinnerNumberModel(0, 0, 1, 0.05));
        labelled = form.spinner("labelled", new SpinnerNumberModel(0, 0, 1, 0.1));
        stop = form.choice("stop", List.of(Stop.values()));
        nu = form.spinner("nu", new SpinnerNumberModel(0, 0, 1, 0.1));
        steps = form.spinner("steps", Form.anyLong());
        frames = form.spinner("frames", new SpinnerNumberModel(21, 2, NetworkRecipe.MOST_FRAMES, 1));
        form.foldFromHere("more");
        List<DataColumn> sources =
                current == null ? List.of() : TypeColumns.candidates(new Snapshot(current.getGraph()));
        start = form.choice(
                "start",
                Choice.orNone(sources),
                source -> source.map(found -> form.text("start.workspace", found.title()))
                        .orElse(form.text("start.random")));
        shares = form.textField("shares");
        hidden = form.spinner("hidden", new SpinnerNumberModel(1, 0, NetworkRecipe.MOST_LAYERS, 1));
        random = form.choice("attractiveness", List.of(false, true));
        seed = form.spinner("seed", Form.anyLong());
    }

    @Override
    public void setup(Generator configured) {
        generator = (DegradationEvolutionGenerator) configured;
        NetworkRecipe recipe = generator.getRecipe();
        nodes.setValue(recipe.nodes);
        edges.setValue(recipe.edges);
        alpha.setValue(recipe.alpha);
        labelled.setValue(recipe.labelled);
        Stop once = recipe.steps == null ? Stop.STAGE : Stop.STEPS;
        stop.select(recipe.frames > 0 ? Stop.FRAMES : once);
        nu.setValue(recipe.nu);
        steps.setValue(Objects.requireNonNullElse(recipe.steps, 100L));
        frames.setValue(recipe.frames > 0 ? recipe.frames : frames.getValue());
        shares.setText(recipe.shares.stream()
                .map(share -> BigDecimal.valueOf(share).stripTrailingZeros().toPlainString())
                .collect(joining(" ")));
        hidden.setValue(Objects.requireNonNullElse(recipe.hiddenLayers, 1));
        random.select(recipe.randomAttractiveness);
        seed.setValue(recipe.seed);
        if (!recipe.shares.isEmpty() || recipe.randomAttractiveness) {
            form.unfold();
        }
        form.onChange(this::check);
        stop.box().addActionListener(event -> form.resize());
        check();
    }

    private void check() {
        boolean fromRandom = start.selected().isEmpty();
        Stream.of(nodes, edges, shares).forEach(field -> field.setEnabled(fromRandom));
        alpha.setEnabled(fromRandom && shares.getText().isBlank());
        form.show(nu, stop.selected() == Stop.STAGE);
        form.show(steps, stop.selected() == Stop.STEPS);
        form.show(frames, stop.selected() == Stop.FRAMES);
        try {
            recipe().check();
            validation.accept();
        } catch (UnusableInputException e) {
            validation.refuse(String.valueOf(e.getMessage()));
        } catch (NumberFormatException e) {
            validation.refuse(form.text("problem.shares"));
        }
    }

    private NetworkRecipe recipe() {
        int hiddenLayers = Form.number(hidden).intValue();
        return new NetworkRecipe()
                .nodes(Form.number(nodes).intValue())
                .edges(Form.number(edges).intValue())
                .alpha(share(alpha))
                .labelled(share(labelled))
                .nu(share(nu))
                .steps(
                        stop.selected() == Stop.STEPS
                                ? Long.valueOf(Form.number(steps).longValue())
                                : null)
                .frames(stop.selected() == Stop.FRAMES ? Form.number(frames).intValue() : 0)
                .shares(Pattern.compile("[\\s;]+|,\\s+")
                        .splitAsStream(start.selected().isEmpty() ? shares.getText() : "")
                        .filter(word -> !word.isEmpty())
                        .map(Double::valueOf)
                        .collect(toList()))
                .hiddenLayers(hiddenLayers == 1 ? null : Integer.valueOf(hiddenLayers))
                .randomAttractiveness(random.selected())
                .seed(Form.number(seed).longValue())
                .start(
                        start.selected().isPresent() ? current : null,
                        start.selected().map(DataColumn::id).orElse(null));
    }

    /** A spinner's steps add up to values such as 0.9999999999999999, which is not quite the limit. */
    private static double share(JSpinner spinner) {
        return Math.rint(Form.number(spinner).doubleValue() * 1e9) / 1e9;
    }

    @Override
    public JPanel getPanel() {
        return validation.panel();
    }

    @Override
    public void unsetup() {
        requireNonNull(generator).setRecipe(recipe());
    }
}
