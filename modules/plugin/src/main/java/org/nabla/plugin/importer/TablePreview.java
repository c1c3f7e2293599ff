package org.nabla.plugin.importer;

import static java.util.stream.Collectors.toList;

import java.awt.Color;
import java.awt.Dimension;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;
import org.jspecify.annotations.Nullable;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.io.network.EdgeTimes;
import org.nabla.io.reading.FileFormat;
import org.nabla.io.reading.NetworkSource;
import org.nabla.io.reading.draft.NetworkTable;
import org.nabla.io.reading.file.ReadOption;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.io.reading.file.Shape;
import org.nabla.io.reading.table.TableLayout;
import org.nabla.io.text.Dates;
import org.nabla.io.text.Words;
import org.nabla.plugin.desktop.forms.Background;
import org.nabla.plugin.desktop.forms.Choice;
import org.nabla.plugin.desktop.forms.Form;
import org.nabla.plugin.desktop.forms.Tables;
import org.nabla.plugin.desktop.forms.Validation;

/** Shows the first rows of a table with our guesses marked, and lets the user change them before the import. */
final class TablePreview {
    private static final Color MARKED = new Color(0x400072B2, true);
    private static final int COLUMN_WIDTH = 140;
    private static final int GUESSED = -2;

    private final Background reading = new Background();
    private final NetworkSource source;
    private final Form form = new Form("import");
    private final Validation validation = new Validation(form.panel());
    private final Choice<String> sheet;
    private final Choice<Optional<Character>> separator;
    private final Choice<Shape> shape;
    private final JCheckBox header;
    private final Choice<Integer> sourceColumn;
    private final Choice<Integer> targetColumn;
    private final Choice<Integer> typeColumn;
    private final Choice<Integer> timeColumn;
    private final Choice<Optional<String>> dates;
    private final Choice<Optional<Boolean>> direction;
    private final JTable table = Tables.plain(new DefaultTableModel());
    private final JTextArea question;
    private final JTextArea summary;
    private final JButton nodeTableButton;
    private @Nullable Path nodeTable;
    private TableChoices choices;
    private boolean updating;

    TablePreview(NetworkSource source, TableChoices first) {
        this.source = source;
        choices = first;
        question = form.remark(2);
        List<String> sheets = Stream.concat(
                        Stream.of(first.sheet).filter(String::isEmpty),
                        source.sheets(Work.unobserved()).keySet().stream())
                .distinct()
                .collect(toList());
        sheet = form.choice("sheet", sheets, name -> name.isEmpty() ? form.text("sheet.all") : name);
        separator = form.choice(
                "separator",
                Choice.orNone(List.of(',', ';', '\t', ' ', '|', ':')),
                sign -> sign.map(given -> {
                            if (given > ' ') {
                                return given.toString();
                            }
                            return form.text(given == ' ' ? "separator.space" : "separator.tab");
                        })
                        .orElse(form.text("separator.guess")));
        form.show(separator.box(), source.format() == FileFormat.DELIMITED);
        shape = form.choice("shape", List.of(Shape.values()), kind -> Words.capitalised(kind.description()));
        form.show(sheet.box(), sheets.size() > 1);
        table.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
        table.setEnabled(false);
        table.setPreferredScrollableViewportSize(
                new Dimension(5 * COLUMN_WIDTH, (TableChoices.ROWS_SHOWN + 1) * table.getRowHeight()));
        form.addWide(new JScrollPane(table));
        header = form.checkBox("header");
        sourceColumn = form.choice("source", List.of(0), this::title);
        targetColumn = form.choice("target", List.of(0), this::title);
        typeColumn = form.choice("type", List.of(-1), this::title);
        timeColumn = form.choice("time", List.of(GUESSED), column -> {
            if (column == GUESSED) {
                return form.text("time.guess");
            }
            return column < 0 ? form.text("time.none") : title(column);
        });
        dates = form.choice(
                "dates",
                Choice.orNone(List.of(Dates.DAY_FIRST, Dates.MONTH_FIRST)),
                order -> form.text("dates." + order.orElse("file")));
        direction = form.choice(
                "direction",
                Choice.orNone(List.of(true, false)),
                directed ->
                        form.text("direction." + directed.map(String::valueOf).orElse("file")));
        nodeTableButton = form.button("nodeTable", this::chooseNodeTable);
        form.buttons(nodeTableButton);
        summary = form.remark(4);
        show(first);
        sheet.box().addActionListener(event -> change(() -> ReadOptions.NONE));
        separator.box().addActionListener(event -> change(() -> ReadOptions.NONE));
        shape.box().addActionListener(event -> change(() -> ReadOptions.NONE.with(ReadOption.SHAPE, shape.selected())));
        header.addItemListener(event -> change(this::stated));
        Stream.of(sourceColumn, targetColumn, typeColumn, timeColumn, dates, direction)
                .forEach(choice -> choice.box().addActionListener(event -> change(this::stated)));
    }

    private String title(int column) {
        return column < 0 ? form.text("type.none") : choices.layout.titles().get(column);
    }

    private ReadOptions stated() {
        String time = timeColumn.selected() < 0 ? EdgeTimes.NO_COLUMN : title(timeColumn.selected());
        ReadOptions options = ReadOptions.NONE
                .with(ReadOption.SHAPE, choices.shape)
                .with(ReadOption.TIME_COLUMN, timeColumn.selected() == GUESSED ? null : time)
                .with(
                        ReadOption.TYPE_COLUMN,
                        typeColumn.selected() < 0 ? null : TableChoices.number(typeColumn.selected()));
        return choices.shape != Shape.EDGES
                ? options
                : options.switched(ReadOption.HEADER, header.isSelected())
                        .ends(
                                TableChoices.number(sourceColumn.selected()),
                                TableChoices.number(targetColumn.selected()));
    }

    private void chooseNodeTable() {
        JFileChooser chooser =
                new JFileChooser(source.file().path().toAbsolutePath().toFile().getParentFile());
        chooser.setDialogTitle(form.text("nodeTable.title"));
        nodeTable = chooser.showOpenDialog(form.panel()) == JFileChooser.APPROVE_OPTION
                ? chooser.getSelectedFile().toPath()
                : null;
        nodeTableButton.setText(
                nodeTable == null
                        ? form.text("nodeTable").replace("&", "")
                        : form.text("nodeTable.chosen", Words.shortened(String.valueOf(nodeTable.getFileName()))));
        change(this::stated);
    }

    private void change(Supplier<ReadOptions> base) {
        if (updating) {
            return;
        }
        ReadOptions options = base.get()
                .with(ReadOption.SHEET, sheet.selected().isEmpty() ? null : sheet.selected())
                .switched(ReadOption.DIRECTED, direction.selected().orElse(null))
                .with(ReadOption.DATE_FORMAT, dates.selected().orElse(null))
                .with(ReadOption.ENCODING, choices.options.encoding())
                .with(ReadOption.SEPARATOR, separator.selected().orElse(null))
                .with(ReadOption.NODE_TABLE, nodeTable);

        validation.refuse(form.text("counting"));
        reading.latest(work -> {
            try {
                TableChoices next = new TableChoices(source, options, Work.unobserved());
                return () -> show(next);
            } catch (UnusableInputException e) {
                return () -> {
                    summary.setText(Objects.requireNonNullElse(e.getCause(), e).getMessage());
                    validation.refuse(form.text("unreadable"));
                };
            }
        });
    }

    private void show(TableChoices next) {
        choices = next;
        updating = true;
        TableLayout layout = next.layout;
        List<Integer> columns =
                IntStream.range(-1, layout.titles().size()).boxed().collect(toList());
        sheet.select(next.sheet);
        shape.select(next.shape);
        Stream.of(header, sourceColumn.box(), targetColumn.box())
                .forEach(control -> control.setEnabled(next.shape == Shape.EDGES));
        header.setSelected(layout.hasHeader());
        sourceColumn.offer(columns.subList(1, columns.size()), layout.source());
        targetColumn.offer(columns.subList(1, columns.size()), layout.target());
        typeColumn.offer(columns, next.type);
        timeColumn.offer(
                IntStream.range(GUESSED, layout.titles().size()).boxed().collect(toList()),
                next.options.timeColumns().isEmpty() ? GUESSED : timeColumn.selected());
        updating = false;
        table.setModel(new DefaultTableModel(
                layout.firstRows(TableChoices.ROWS_SHOWN).stream()
                        .map(List::toArray)
                        .toArray(Object[][]::new),
                IntStream.range(0, layout.titles().size())
                        .mapToObj(column -> " " + next.heading(column))
                        .toArray()));
        for (int column = 0; column < table.getColumnCount(); column++) {
            table.getColumnModel()
                    .getColumn(column)
                    .setPreferredWidth(Math.max(
                            COLUMN_WIDTH, table.getPreferredScrollableViewportSize().width / table.getColumnCount()));
            if (next.isMarked(column)) {
                DefaultTableCellRenderer marked = new DefaultTableCellRenderer();
                Form.showAsPlainText(marked);
                marked.setBackground(MARKED);
                table.getColumnModel().getColumn(column).setCellRenderer(marked);
            }
        }
        question.setText(form.text(next.guessed ? "question" : "introduction"));
        form.show(dates.box(), next.asksDateOrder || dates.selected().isPresent());
        summary.setText(next.summary);
        if (next.result == null) {
            validation.refuse(form.text(next.asksDateOrder ? "dates.open" : "unreadable"));
        } else {
            validation.accept();
        }
    }

    JPanel panel() {
        return validation.panel();
    }

    /** Asks, and returns the network unless the user cancels. */
    Optional<NetworkTable> ask(String title) {
        return validation.ask(title) ? result() : Optional.empty();
    }

    Optional<NetworkTable> result() {
        return Optional.ofNullable(choices.result);
    }

    /** The title of the column chosen as the type. */
    Optional<String> typeTitle() {
        return choices.type < 0 ? Optional.empty() : Optional.of(title(choices.type));
    }
}
