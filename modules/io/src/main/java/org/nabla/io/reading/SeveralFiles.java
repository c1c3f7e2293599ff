package org.nabla.io.reading;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.nabla.core.Work;
import org.nabla.io.reading.draft.Draft;
import org.nabla.io.reading.draft.NetworkTable;
import org.nabla.io.reading.draft.Parts;
import org.nabla.io.reading.file.InputFile;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.io.reading.table.LayerNames;

/** Reads several files, or the entries of a zip archive, as the parts of one network. */
final class SeveralFiles {
    private static final Pattern HIDDEN = Pattern.compile("(.*/)?(\\.|__MACOSX/).*");
    private static final Pattern NO_DATA = Pattern.compile(
            "(?i)(.*/)?(readme|licen[cs]e|citation)[^/]*|.*\\.(md|pdf|docx?|rtf|html?|png|jpe?g|r|py|bib)");
    private static final Predicate<String> OF_LAYERS =
            Pattern.compile("(?i)(.*[^a-z])?layers").asMatchPredicate();

    private SeveralFiles() {}

    static Draft unzip(InputFile archive, ReadOptions options, Work work) throws IOException {
        Map<Boolean, List<String>> isPassedOver = archive.entryNames().stream()
                .filter(HIDDEN.asMatchPredicate().negate())
                .collect(partitioningBy(NO_DATA.asMatchPredicate()));
        List<String> passedOver = isPassedOver.getOrDefault(true, List.of());
        List<NetworkSource> entries = archive.entries(isPassedOver.getOrDefault(false, List.of())).stream()
                .map(NetworkSource::new)
                .collect(toList());
        entries.forEach(NetworkSource::refuseAsPart);
        Draft draft = merge(entries, options, work);
        if (!passedOver.isEmpty()) {
            draft.notes.add(say("SeveralFiles.entriesPassedOver", passedOver));
        }
        return draft;
    }

    /** Tables that are named after the nodes, or after the layers, describe those. */
    static Draft merge(List<NetworkSource> sources, ReadOptions options, Work work) {
        List<NetworkSource> ofEdges =
                sources.stream().filter(SeveralFiles::holdsEdges).collect(toList());
        if (ofEdges.isEmpty()) {
            throw unusable("SeveralFiles.noPart");
        }
        Draft draft = ofEdges.size() == 1 ? ofEdges.get(0).whole(options, work) : edges(ofEdges, options, work);
        for (NetworkSource source : sources) {
            if (isTableNamed(source, Sheets::isOfNodes)) {
                source.describeNodes(draft, work.nested());
            } else if (isTableNamed(source, OF_LAYERS)) {
                LayerNames.apply(
                        requireNonNull(source.sheets(work.nested()).get("")),
                        source.file().name(),
                        draft);
            }
        }
        return draft;
    }

    private static Draft edges(List<NetworkSource> sources, ReadOptions options, Work work) {
        Parts parts = new Parts();
        for (int i = 0; i < sources.size(); i++) {
            NetworkSource source = sources.get(i);
            Work share = work.part(0.8 * i / sources.size(), 0.8 * (i + 1) / sources.size());
            parts.add(source.file().stem(), new NetworkTable(source.whole(options, share), work.nested()));
            source.forgetCells();
        }
        return parts.merged(options.typeColumn(), work.part(0.8, 1));
    }

    private static boolean isTableNamed(NetworkSource source, Predicate<String> name) {
        return source.format() == FileFormat.DELIMITED
                && name.test(source.file().stem());
    }

    static boolean holdsEdges(NetworkSource source) {
        return !isTableNamed(source, OF_LAYERS.or(Sheets::isOfNodes));
    }
}
