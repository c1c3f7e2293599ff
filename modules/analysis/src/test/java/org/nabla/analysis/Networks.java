package org.nabla.analysis;

import static java.util.stream.Collectors.toMap;
import static org.nabla.analysis.Networks.WORK;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.nabla.analysis.result.Fit;
import org.nabla.analysis.result.QuestionOrder;
import org.nabla.analysis.result.Result;
import org.nabla.core.Work;
import org.nabla.core.study.Entry;
import org.nabla.core.study.Study;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.Network;
import org.nabla.io.network.TypeColumns;
import org.nabla.io.reading.NetworkSource;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.io.text.TypeValues;
import org.nabla.plugin.settings.DetectionSettings;

/** Networks and results for the tests. */
public final class Networks {
    public static final Work WORK = Work.unobserved();

    private static final Map<String, Fit> SAMPLES = new HashMap<>();

    private Networks() {}

    public static Network read(Path file) {
        return new NetworkSource(file, null).read(ReadOptions.NONE, WORK);
    }

    /** A table whose lines are parted by spaces. */
    public static Path table(Path folder, String name, String lines) {
        try {
            return Files.writeString(
                    folder.resolve(name), lines.replace(' ', '\n').replace('~', ' ') + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A fit that learns nothing, and so takes no time. */
    public static Fit plain(Path folder, String lines) {
        return new Fit(read(table(folder, "net.csv", lines)), new DetectionSettings().novelty(false), WORK);
    }

    public static Result unanswered(Fit fit) {
        return fit.given(fit.open(Study.EMPTY, List.of()), WORK);
    }

    public static synchronized Result sample(String name) {
        return unanswered(
                SAMPLES.computeIfAbsent(name, unseen -> fit(name, new DetectionSettings().useAllColumns(true))));
    }

    public static Fit fit(String sample, DetectionSettings settings) {
        return new Fit(
                read(Path.of(System.getProperty("nabla.root"), "sample-graphs", sample + ".graphml")), settings, WORK);
    }

    /** Answers in the window, whose new names the user declares. */
    public static Result answering(Result result, Map<Integer, String> answers) {
        return result.with(result.study().declaring(answers.values()).deciding(answers, Entry.WINDOW, Map.of()), WORK);
    }

    public static IntFunction<String> truth(Result result) {
        DataColumn column = TypeColumns.named(result.data(), "truth");
        return edge -> TypeValues.text(column.cell(edge));
    }

    /** Answers the next draws of one card. */
    public static Result drawing(Result result, int card, int count, IntFunction<String> answer) {
        Map<Integer, String> answers = new QuestionOrder(result)
                .next(count, Set.of(), result.leads().all().get(card)).stream()
                        .collect(toMap(check -> check.edge, check -> answer.apply(check.edge)));
        return answering(result, answers);
    }

    /** Answers the questions of a whole sheet. */
    public static Result sheet(Result result, IntFunction<String> answer) {
        return answering(
                result,
                new QuestionOrder(result)
                        .nextSheet().stream().collect(toMap(check -> check.edge, check -> answer.apply(check.edge))));
    }
}
