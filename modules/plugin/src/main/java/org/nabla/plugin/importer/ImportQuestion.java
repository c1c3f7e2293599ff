package org.nabla.plugin.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import org.nabla.io.reading.file.ReadOption;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.io.text.Dates;
import org.nabla.io.text.OpenQuestion;
import org.nabla.io.text.TimeScale;
import org.nabla.plugin.desktop.forms.Choice;
import org.nabla.plugin.desktop.forms.Form;
import org.nabla.plugin.desktop.forms.Validation;
import org.openide.util.Mutex;

/** Asks what a file does not show, and shows what each answer would make of it. */
final class ImportQuestion {
    private static final List<String> ENCODINGS = List.of(
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "windows-1255",
            "windows-1256",
            "windows-1257",
            "x-MacRoman",
            "KOI8-R",
            "Shift_JIS",
            "GB18030",
            "Big5",
            "EUC-KR");

    private ImportQuestion() {}

    /** Returns the options with the answer. Cancel cancels the import. */
    static ReadOptions settle(OpenQuestion question, ReadOptions options) {
        boolean ofText = question.topic == OpenQuestion.Topic.ENCODING;
        UnaryOperator<String> result = answer -> ofText
                ? question.example(Charset.forName(answer))
                : TimeScale.DAYS.words(Dates.reader(answer).applyAsDouble(question.example(UTF_8)), 0);
        List<String> answers = ofText
                ? ENCODINGS.stream().filter(Charset::isSupported).collect(toList())
                : List.of(Dates.DAY_FIRST, Dates.MONTH_FIRST);
        Mutex.Action<Optional<String>> asking = () -> {
            Form form = new Form("import");
            form.paragraph(String.valueOf(question.getMessage())).setRows(3);
            Choice<String> choice =
                    form.choice("ask." + question.topic, answers, answer -> answer + ":   " + result.apply(answer));
            return new Validation(form.panel()).ask(say("import.title"))
                    ? Optional.of(choice.selected())
                    : Optional.empty();
        };
        String answer = Mutex.EVENT.readAccess(asking).orElseThrow(CancellationException::new);
        return options.with(ofText ? ReadOption.ENCODING : ReadOption.DATE_FORMAT, answer);
    }
}
