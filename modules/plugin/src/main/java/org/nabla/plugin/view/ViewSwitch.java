package org.nabla.plugin.view;

import static org.nabla.io.text.Texts.say;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;

/** A setting of the Overview. Gephi 0.10 keeps it in its VizModel, and released 0.11 behind its controller. */
public enum ViewSwitch {
    OWN_COLOURS("EdgeColorMode", "SELF", "EdgeHasUniColor", "false"),
    /** Gephi's default hairlines are too thin to show a colour. */
    THICK_EDGES("EdgeScale", "4.0", "EdgeScale", "7.0"),
    /** A selected edge is then drawn in black, however pale its own colour. */
    DARK_SELECTION("EdgeSelectionColor", "true", "EdgeSelectionColor", "true"),
    NODE_NAMES("ShowNodeLabels", "true", "ShowNodeLabels", "true"),
    /** Names of one size on the screen, whatever the zoom. */
    STEADY_NAMES("NodeLabelSizeMode", "SCREEN", "SizeMode", "0"),
    SMALL_NAMES("NodeLabelScale", "0.4", "NodeSizeFactor", "0.17"),
    /** Gephi 0.11 can leave out the names that overlap. */
    FEW_NAMES("AvoidNodeLabelOverlap", "true", "SelectedOnly", "true"),
    /** Only the names of the selected nodes. Gephi 0.10 has just this one way to thin them out. */
    SELECTED_NAMES("HideNonSelectedNodeLabels", "true", "SelectedOnly", "true");

    private final String property;
    private final String wanted;
    private final String oldProperty;
    private final String oldWanted;

    ViewSwitch(String property, String wanted, String oldProperty, String oldWanted) {
        this.property = property;
        this.wanted = wanted;
        this.oldProperty = oldProperty;
        this.oldWanted = oldWanted;
    }

    private static boolean isOldGephi() throws ReflectiveOperationException {
        return !Desktop.has(Desktop.overview(), "setEdgeColorMode");
    }

    /** As many names as can be read. Where overlaps cannot be avoided, a crowd gets them only under the pointer. */
    static void thinOutNames(boolean crowded) {
        SELECTED_NAMES.set("false");
        if (crowded || !Desktop.attempt(ViewSwitch::isOldGephi).orElse(true)) {
            FEW_NAMES.turnOn();
        }
    }

    /** Avoiding overlaps could hide the very names that are selected. */
    public static void nameOnlySelected() {
        FEW_NAMES.set("false");
        // Gephi 0.10 does not count an edge's ends as selected, but it pales the names of all other nodes.
        (Desktop.attempt(ViewSwitch::isOldGephi).orElse(false) ? DARK_SELECTION : SELECTED_NAMES).turnOn();
    }

    private Object holder() throws ReflectiveOperationException {
        if (!isOldGephi()) {
            return Desktop.call(Desktop.overview(), "getModel");
        }
        Object view = Desktop.call(Desktop.overview(), "getVizModel");
        return compareTo(NODE_NAMES) < 0 ? view : Desktop.call(view, "getTextModel");
    }

    private static List<Object> sizeModes() throws ReflectiveOperationException {
        return List.of((Object[]) Desktop.call(Desktop.call(Desktop.overview(), "getTextManager"), "getSizeModes"));
    }

    /** The present value, in a form that {@link #set} takes; empty if it cannot be read. */
    public Optional<String> read() {
        return !Desktop.isPresent()
                ? Optional.empty()
                : Desktop.onScreen(() -> {
                    String name = isOldGephi() ? oldProperty : property;
                    Object value = Desktop.call(holder(), (Desktop.has(holder(), "is" + name) ? "is" : "get") + name);
                    return String.valueOf(
                            this == STEADY_NAMES && isOldGephi() ? sizeModes().indexOf(value) : value);
                });
    }

    /** False if this Gephi has no such switch. */
    public boolean set(String text) {
        return !Desktop.isPresent()
                || Desktop.onScreen(() -> {
                            Object value;
                            if (text.matches("true|false")) {
                                value = Boolean.valueOf(text);
                            } else {
                                value = text.matches("\\d+\\.\\d+") ? (Object) Float.valueOf(text) : text;
                            }
                            if (isOldGephi()) {
                                return Desktop.call(
                                        holder(),
                                        "set" + oldProperty,
                                        this == STEADY_NAMES
                                                ? sizeModes().get(Math.max(0, Integer.parseInt(text)))
                                                : value);
                            }
                            return Desktop.call(Desktop.overview(), "set" + property, value);
                        })
                        .isPresent();
    }

    /** Returns what the user has to do by hand, if the switch could not be set. */
    public Optional<String> turnOn() {
        boolean done = !Desktop.isPresent()
                || Desktop.attempt(ViewSwitch::isOldGephi)
                        .filter(old -> set(old ? oldWanted : wanted))
                        .isPresent();
        return done ? Optional.empty() : Optional.of(advice());
    }

    private String advice() {
        return EnumSet.of(OWN_COLOURS, THICK_EDGES, NODE_NAMES).contains(this)
                ? say("ViewSwitch." + this)
                : say("ViewSwitch.nameSizeByHand");
    }
}
