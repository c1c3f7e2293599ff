package org.nabla.plugin.window;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.awt.Font;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.SwingConstants;
import org.gephi.graph.api.GraphModel;
import org.nabla.analysis.labels.CheckedTypes;
import org.nabla.analysis.labels.TypeList;
import org.nabla.analysis.summary.Summary;
import org.nabla.core.UnusableInputException;
import org.nabla.core.leads.Lead;
import org.nabla.io.text.Words;
import org.nabla.plugin.desktop.forms.Choice;
import org.nabla.plugin.desktop.forms.Dialogs;
import org.nabla.plugin.desktop.forms.Form;
import org.nabla.plugin.desktop.forms.Stack;
import org.nabla.plugin.desktop.forms.Validation;
import org.nabla.plugin.desktop.state.WorkspaceState;
import org.nabla.plugin.settings.DetectionSettings;
import org.nabla.plugin.view.ActiveFilter;

/** The verdict, the cards, and what else there is to say about the types. */
final class OverviewPage {
    private static final int MOST_UNCLEAR = 3;

    private final WorkspaceState state;
    private final Summary summary;
    private final WindowContent window;
    private final Form form = new Form("window");
    private final Stack page = new Stack(8);

    OverviewPage(WorkspaceState state, Summary summary, WindowContent window) {
        this.state = state;
        this.summary = summary;
        this.window = window;
        page.heading(summary.headline());
        summary.unclear().stream()
                .limit(MOST_UNCLEAR)
                .forEach(text -> page.add(opener(form.text("meaning", Words.quote(text)), () -> askMeaning(text))));
        summary.foundTypes()
                .forEach(type -> page.add(CardView.found(type, () -> window.open(WorkspaceState.Listing.of(type)))));
        page.text(String.join(" ", summary.verdict()));
        summary.aboutAnswers().stream()
                .skip(summary.unclear().isEmpty() ? 0 : 1)
                .forEach(page::text);
        summary.changes().ifPresent(page::text);
        summary.catchAll()
                .ifPresent(type -> page.add(rerun(
                        form.text("catchAll", Words.quote(type)),
                        settings -> settings.typeList(settings.typeList()
                                        .and(new TypeList(null, List.of(type), Map.of(), List.of(), List.of(), false)))
                                .inside(List.of()))));

        JButton lookUp = form.button("lookUp", () -> window.lookUp(null, null));
        lookUp.setFont(lookUp.getFont().deriveFont(Font.BOLD));
        page.add(lookUp);
        state.leading().forEach(this::list);
        if (!summary.foundTypes().isEmpty() && !summary.cards().isEmpty()) {
            page.heading(form.text("leads"));
        }
        boolean subtypesLead = state.leading().isEmpty()
                && summary.cards().stream().allMatch(card -> card.kind() == Lead.Kind.SUBTYPE);
        summary.cards()
                .forEach(card -> page.add(CardView.brief(
                        card,
                        summary.foundTypes().isEmpty() && (subtypesLead || card.kind() != Lead.Kind.SUBTYPE),
                        () -> window.open(WorkspaceState.Listing.of(card)))));
        page.add(form.button("ownCard", this::cardOfVisibleEdges));
        summary.aboutLabels().forEach(page::text);
        if (!state.types().isEmpty()) {
            page.heading(form.text("proposedTypes"));
            summary.trackRecord().forEach(page::text);
            state.types()
                    .forEach(listing -> summary.colourOf(listing.group().value())
                            .map(Swatch::new)
                            .ifPresent(list(listing)::setIcon));
        }
        if (!state.types().isEmpty() && !state.knownTypes().isEmpty()) {
            knownTypes();
        }
        page.add(form.button("afresh", this::startAfresh));
    }

    private void askMeaning(String text) {
        Form dialog = new Form("window");
        dialog.paragraph(form.text("meaning.introduction", Words.quote(text))).setRows(2);
        List<String> meanings = Stream.of(
                        Stream.of(text),
                        summary.foundTypes().stream().map(type -> type.name),
                        state.knownTypes().stream(),
                        Stream.of(CheckedTypes.CANNOT_TELL, CheckedTypes.NO_SUCH_EDGE))
                .flatMap(part -> part)
                .distinct()
                .collect(toList());
        Map<String, String> titles =
                Map.of(text, form.text("meaning.new"), CheckedTypes.CANNOT_TELL, form.text("meaning.cannotTell"));
        Choice<Optional<String>> meant = dialog.choice(
                "meaning.is",
                Choice.orNone(meanings),
                name -> name.map(some -> titles.getOrDefault(some, some)).orElse(form.text("meaning.open")));
        if (new Validation(dialog.panel()).ask(form.text("meaning.title"))) {
            meant.selected()
                    .ifPresent(name -> window.actions.changeStudy((session, work) -> session.rename(text, name)));
        }
    }

    private void cardOfVisibleEdges() {
        window.actions.changeStudy((session, work) -> {
            GraphModel model = state.model();
            if (model.getVisibleView().isMainView()) {
                throw new UnusableInputException(form.text("ownCard.unfiltered"));
            }
            session.addCard(
                    ActiveFilter.active().map(ActiveFilter::describe).orElse(form.text("ownCard.visible")),
                    Set.of(model.getGraphVisible().getEdges().toArray()),
                    work);
        });
    }

    private void startAfresh() {
        if (Dialogs.confirm(form.text("afresh.title"), form.text("afresh.question"))) {
            window.actions.changeStudy((session, work) -> session.startAfresh());
        }
    }

    JComponent panel() {
        return page.scrolling();
    }

    private JButton list(WorkspaceState.Listing listing) {
        JButton button = opener(listing.title(), () -> window.open(listing));
        page.add(button);
        return button;
    }

    private void knownTypes() {
        page.heading(form.text("knownTypes"));
        summary.typeNotes().doubtSentence().ifPresent(page::text);
        state.doubtful().forEach(this::list);

        Choice<Optional<String>> inside =
                new Choice<>(Choice.orNone(state.knownTypes()), type -> type.orElse(form.text("inside.any")));
        inside.select(state.again().stream()
                .flatMap(settings -> settings.inside().stream())
                .findFirst());
        page.row(
                inside.box(),
                form.button(
                        "inside",
                        () -> window.actions.runAgain(settings ->
                                settings.inside(inside.selected().stream().collect(toList())))));
    }

    private JButton rerun(String title, UnaryOperator<DetectionSettings> change) {
        JButton button = opener(title, () -> window.actions.runAgain(change));
        button.setToolTipText(form.text("again.tip"));
        return button;
    }

    static JButton opener(String title, Runnable open) {
        JButton button = new JButton();
        Form.showAsPlainText(button);
        button.setText(title);
        button.setHorizontalAlignment(SwingConstants.LEADING);
        button.setToolTipText(say("OverviewPage.openerTip"));
        button.addActionListener(event -> open.run());
        return button;
    }
}
