package org.nabla.cli;

import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.labels.TypeList;
import org.nabla.analysis.result.CardRule;
import org.nabla.analysis.result.Result;
import org.nabla.analysis.stored.StudyReader;
import org.nabla.analysis.study.OpenStudy;
import org.nabla.analysis.study.StoredStudy;
import org.nabla.analysis.study.StudyWriter;
import org.nabla.analysis.summary.Card;
import org.nabla.analysis.summary.CardWords;
import org.nabla.core.Work;
import org.nabla.core.leads.Lead;
import org.nabla.core.study.FrozenCard;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.Network;
import org.nabla.io.network.TypeColumns;
import org.nabla.io.reading.file.ReadOption;
import org.nabla.io.reading.table.EndTitles;
import org.nabla.io.text.WholeFile;
import org.nabla.plugin.settings.DetectionSettings;
import picocli.CommandLine.Option;

/** The study's file, the user's own cards, and the options that the study remembers. */
final class StudyOptions {
    /** How each option that is not given again is taken from the last run. Those of the types come first. */
    private static final Map<String, BiConsumer<DetectionSettings, DetectionSettings>> REMEMBERED =
            new LinkedHashMap<>();

    private static final int OF_THE_TYPES = 2;

    /**
     * These write entries of the list of types, and what they say of one word does not take back what was said of
     * another.
     */
    private static final Set<String> OF_THE_LIST = Set.of("--known", "--unlabelled", "--rename", "--types");

    private static final Pattern CARD = Pattern.compile("(?i)(.*?)[ _=-]*(\\d{1,6})");

    static {
        REMEMBERED.put("--type-column", (last, now) -> now.typeColumn(last.typeColumn()));

        REMEMBERED.put("--inside", (last, now) -> now.inside(last.inside()));
        REMEMBERED.put("--pool-known", (last, now) -> now.poolKnown(last.poolKnown()));
        REMEMBERED.put("--include-known", (last, now) -> now.includeKnown(last.includeKnown()));
        REMEMBERED.put("--truth-column", (last, now) -> now.truthColumn(last.truthColumn()));
        REMEMBERED.put("--no-novelty", (last, now) -> now.novelty(last.novelty()));
        REMEMBERED.put("--labelling", (last, now) -> now.labelling(last.labelling()));
        REMEMBERED.put("--ignore", (last, now) -> now.ignoreColumns(last.ignoreColumns()));
        REMEMBERED.put("--seed", (last, now) -> now.seed(last.seed()));
        REMEMBERED.put("--use", (last, now) -> now.useColumns(last.useColumns()).useAllColumns(last.useAllColumns()));
    }

    @Option(
            names = "--study",
            paramLabel = "FILE.json",
            description = "Keep the cards, the answers and the options in this file, so that the proof lasts.")
    @Nullable
    Path file;

    @Option(
            names = "--card",
            paramLabel = "RULE",
            description = "Test edges of your own choice: all, or conditions such as 'type=eats; target.group=Plant'.")
    private List<String> rules = new ArrayList<>();

    @Option(
            names = "--end-card",
            paramLabel = "CARD",
            description = "Give up a card of the study, such as 'subtype 2'.")
    private List<String> ended = new ArrayList<>();

    @Option(
            names = "--forget",
            paramLabel = "NAME",
            description = "Drop an option that the study remembers, such as inside.")
    private List<String> forgotten = new ArrayList<>();

    /** Without --study, a call that needs a study keeps one beside the network, and later calls find it there. */
    void chooseFile(Path network, boolean withSheets, Terminal terminal) {
        Path beside = network.resolveSibling(network.getFileName() + ".study.json");
        if (file == null && (withSheets || !rules.isEmpty() || Files.exists(beside))) {
            file = beside;
            terminal.note(say("StudyOptions.beside", beside));
        }
    }

    /** Reads the file, if there is one yet. */
    Optional<StoredStudy> load() {
        forgotten.replaceAll(name -> "--" + name.replaceFirst("^-+", ""));
        forgotten.stream()
                .filter(name -> !REMEMBERED.containsKey(name)
                        && !OF_THE_LIST.contains(name)
                        && ReadOption.ofFlag(name).isEmpty())
                .findFirst()
                .ifPresent(name -> {
                    throw unusable("StudyOptions.notRemembered", name);
                });
        return Optional.ofNullable(file).filter(Files::exists).map(StudyReader::read);
    }

    boolean isForgotten(String option) {
        return forgotten.contains(option);
    }

    /**
     * The given settings, completed from the {@code last}. What was said of another column's types no longer applies.
     */
    DetectionSettings completed(
            DetectionSettings given,
            TypeOptions types,
            DetectionSettings last,
            Network data,
            Predicate<String> isGiven) {
        Function<DetectionSettings, Optional<String>> column = settings -> Optional.ofNullable(settings.typeColumn())
                .flatMap(name -> TypeColumns.find(data, name))
                .map(DataColumn::id);
        boolean otherTypes = isForgotten("--type-column")
                || (isGiven.test("--type-column") && !column.apply(given).equals(column.apply(last)));
        DetectionSettings usable = last.copy().typeColumn(column.apply(last).orElse(null));
        REMEMBERED.entrySet().stream()
                .skip(otherTypes ? OF_THE_TYPES : 0)
                .filter(option -> !isGiven.test(option.getKey()) && !isForgotten(option.getKey()))
                .forEach(option -> option.getValue().accept(usable, given));
        return given.typeList(
                types.list(otherTypes || isForgotten("--types") ? TypeList.DEFAULTS : remembered(last.typeList())));
    }

    private TypeList remembered(TypeList last) {
        return new TypeList(
                isForgotten("--known") ? null : last.known,
                isForgotten("--unlabelled") ? List.of() : last.noLabel,
                isForgotten("--rename") ? Map.of() : last.readAs,
                isForgotten("--rename") ? List.of() : last.reversed,
                last.newTypes,
                last.exact);
    }

    OpenStudy ending(OpenStudy study) {
        OpenStudy open = study;
        for (String name : ended) {
            Matcher parts = CARD.matcher(name.strip());
            FrozenCard card = open.study().cards.stream()
                    .filter(other -> !other.ended
                            && parts.matches()
                            && other.number == Integer.parseInt(parts.group(2))
                            && isKind(other, parts.group(1)))
                    .findFirst()
                    .orElseThrow(() -> unusable("StudyOptions.unknownCard", name));
            open = open.with(changed -> changed.ending(card.kind, card.number));
        }
        return open;
    }

    private static boolean isKind(FrozenCard card, String name) {
        return Stream.of(
                        card.kind,
                        CardWords.identity(card.kind, card.number).replaceFirst(" \\d+$", ""),
                        card.isAutomatic()
                                ? card.kind
                                : Card.column(Lead.Kind.valueOf(card.kind)).title())
                .map(EndTitles::word)
                .anyMatch(EndTitles.word(name)::equals);
    }

    Result addingCards(Result given, Work work) {
        Result result = given;
        for (String text : rules) {
            result = new CardRule(text, result).addCard(work);
        }
        return result;
    }

    void save(Result result, Map<String, String> options, Terminal terminal) {
        if (file != null) {
            WholeFile.writeText(
                    file,
                    out -> StudyWriter.write(
                            result.study(),
                            result.fit().lastingSettings(),
                            result.fit().input(result.study(), options),
                            out));
            terminal.note(say("DetectCommand.wrote", file));
        }
    }
}
