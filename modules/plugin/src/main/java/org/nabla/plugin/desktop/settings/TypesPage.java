package org.nabla.plugin.desktop.settings;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Insets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.RowFilter;
import javax.swing.table.TableRowSorter;
import org.nabla.analysis.export.TableFile;
import org.nabla.analysis.figure.JoinsDrawing;
import org.nabla.analysis.types.TypeRows;
import org.nabla.analysis.types.TypeTable;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.io.text.Words;
import org.nabla.plugin.desktop.forms.Choice;
import org.nabla.plugin.desktop.forms.Dialogs;
import org.nabla.plugin.desktop.forms.Form;
import org.nabla.plugin.desktop.forms.Picture;
import org.nabla.plugin.desktop.forms.Stack;
import org.nabla.plugin.desktop.forms.TableCells;
import org.nabla.plugin.desktop.forms.Tables;
import org.nabla.plugin.desktop.forms.TicketWork;
import org.nabla.plugin.desktop.forms.Validation;
import org.nabla.plugin.desktop.state.TypeEdits;
import org.nabla.plugin.gephi.session.Overwriting;
import org.openide.NotifyDescriptor;

/** Shows the list of types for editing: the names, the suggestions to tick, and what the types join. */
public final class TypesPage {
    private static final int NARROW = 64;

    private final TypeEdits edits;
    private final Form form = new Form("settings");
    private final TableCells names;
    private final JTabbedPane tabs = new JTabbedPane();
    private final JPanel panel = new JPanel(new BorderLayout());
    private final Stack foot = new Stack(4);

    public TypesPage(TypeEdits edits) {
        this.edits = edits;
        List<String> headings = IntStream.range(
                        0, edits.overview.joins().column().isPresent() ? 4 : 3)
                .mapToObj(column -> form.text("types.column" + column))
                .collect(toList());
        names = new TableCells(headings, edits.rows::size, this::cellsOf);
        tabs.addTab(form.text("types.names"), names());
        if (!edits.overview.suggestions().isEmpty()) {
            tabs.addTab(
                    form.text("types.suggestions", edits.overview.suggestions().size()),
                    new SuggestionList(edits, names).panel());
        }
        JoinsDrawing joins = new JoinsDrawing(edits.overview);
        if (!joins.isEmpty()) {
            Stack page = new Stack(6);
            page.text(
                    form.text("types.joinsText", edits.overview.joins().column().orElse("")));
            page.add(new Picture(joins::forScreen));
            tabs.addTab(form.text("types.joins"), page.scrolling());
        }
        foot.row(form.button("types.save", this::save), form.button("types.load", this::load));
        panel.add(tabs);
        panel.add(foot, BorderLayout.SOUTH);
    }

    public JPanel panel() {
        return panel;
    }

    public void addButton(JButton button) {
        foot.add(button);
    }

    private JComponent names() {
        JTable table = Tables.plain(names);
        TableRowSorter<TableCells> sorter = new TableRowSorter<>(names);
        table.setRowSorter(sorter);
        table.setIntercellSpacing(new Dimension(8, 0));
        table.getColumnModel().getColumn(1).setMaxWidth(NARROW);
        table.setPreferredScrollableViewportSize(new Dimension(8 * NARROW, 12 * table.getRowHeight()));
        JTextField search = form.textField("types.search");
        form.onChange(() -> sorter.setRowFilter(RowFilter.regexFilter("(?iu)" + Pattern.quote(search.getText()))));
        Stack below = new Stack(4);
        JTextArea about = below.lines(3);
        about.setText(form.text("types.choose"));
        Supplier<List<TypeRows.Row>> chosen = () -> Arrays.stream(table.getSelectedRows())
                .mapToObj(row -> edits.rows.get(table.convertRowIndexToModel(row)))
                .collect(toList());
        BiFunction<String, Consumer<List<TypeRows.Row>>, JButton> button = (key, change) -> {
            JButton made = form.button("types." + key, () -> {
                change.accept(chosen.get());
                names.fireTableRowsUpdated(0, names.getRowCount() - 1);
            });
            made.setEnabled(false);
            made.setMargin(new Insets(2, 0, 2, 0));
            table.getSelectionModel().addListSelectionListener(event -> made.setEnabled(table.getSelectedRow() >= 0));
            return made;
        };
        below.row(Arrays.stream(TypeRows.Standing.values())
                .map(standing ->
                        button.apply(standing.name(), rows -> rows.forEach(row -> edits.countAs(row, standing))))
                .toArray(JComponent[]::new));
        below.row(
                button.apply("readAs", this::askName),
                button.apply("reverse", rows -> rows.forEach(row -> edits.reverse(row, !row.reversed))));
        table.getSelectionModel()
                .addListSelectionListener(event -> about.setText(
                        chosen.get().stream().findFirst().map(this::about).orElse(form.text("types.choose"))));
        JPanel page = new JPanel(new BorderLayout());
        page.add(form.panel(), BorderLayout.NORTH);
        page.add(new JScrollPane(table));
        page.add(below, BorderLayout.SOUTH);
        return page;
    }

    private String about(TypeRows.Row row) {
        String type = edits.overview.types().readAs(row.name);
        return Stream.concat(
                        Stream.concat(
                                Stream.of(Words.quote(row.name)),
                                edits.overview.since(type).map(time -> form.text("types.since", time)).stream()),
                        edits.overview.joins(type).stream()
                                .limit(3)
                                .map(join -> join.words() + " (" + Words.number(join.edges) + ")"))
                .collect(joining("; "));
    }

    private void askName(List<TypeRows.Row> chosen) {
        Form dialog = new Form("settings");
        dialog.paragraph(form.text(
                        "types.readAs.text",
                        Words.quote(chosen.stream().map(row -> row.name).collect(toList()), 3)))
                .setRows(2);
        Choice<String> meant = dialog.choice(
                "types.meant",
                edits.rows.stream()
                        .map(row -> row.name)
                        .sorted(String.CASE_INSENSITIVE_ORDER)
                        .collect(toList()),
                name -> name);
        meant.select(chosen.get(0).name);
        if (new Validation(dialog.panel()).ask(form.text("types.title"))) {
            chosen.forEach(row -> edits.readAs(row, meant.selected()));
        }
    }

    private void save() {
        Dialogs.fileToSave(form.text("types.title"), "types.xlsx")
                .ifPresent(file -> TicketWork.inBackground(form.text("types.title"), work -> {
                    Overwriting.check(file, null, work);
                    TableFile.writeTypes(file, edits.overview, edits.rows);
                }));
    }

    private void load() {
        for (Path file : Dialogs.filesToOpen(form.text("types.title"))) {
            try {
                edits.apply(TypeTable.read(file, Work.unobserved()));
            } catch (UnusableInputException e) {
                Dialogs.tell(form.text("types.title"), String.valueOf(e.getMessage()), NotifyDescriptor.ERROR_MESSAGE);
            }
        }
        names.fireTableDataChanged();
    }

    private List<?> cellsOf(int place) {
        TypeRows.Row row = edits.rows.get(place);
        String meaning = row.readAs.isEmpty() ? row.standing.word() : "= " + row.readAs;
        return List.of(
                row.name,
                edits.overview.types().recorded().getOrDefault(row.name, 0),
                row.reversed ? form.text("types.reversed", meaning) : meaning,
                edits.joins.get(place));
    }
}
