package org.nabla.analysis.pipeline;

import static org.nabla.io.text.Texts.say;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.result.Fit;
import org.nabla.analysis.result.Result;
import org.nabla.analysis.study.OpenStudy;
import org.nabla.analysis.study.StoredStudy;
import org.nabla.io.text.Words;
import org.nabla.plugin.settings.DetectionSettings;

/** What differs between a study's last run and this one. */
public final class Changes {
    private static final Map<String, Function<DetectionSettings, @Nullable Object>> SETTINGS = new LinkedHashMap<>();

    static {
        SETTINGS.put("typeColumn", DetectionSettings::typeColumn);
        SETTINGS.put(
                "knownTypes",
                settings -> List.of(
                        Optional.ofNullable(settings.knownTypes()).map(Set::copyOf),
                        Set.copyOf(settings.unlabelledTypes()),
                        settings.renames(),
                        settings.typeList().reversed));
        SETTINGS.put(
                "columns",
                settings ->
                        List.of(Set.copyOf(settings.useColumns()), settings.useAllColumns(), settings.ignoreColumns()));
        SETTINGS.put("seed", DetectionSettings::seed);
        SETTINGS.put(
                "method",
                settings -> List.of(settings.novelty(), settings.labelling(), settings.poolKnown(), settings.inside()));
    }

    private final List<String> parts = new ArrayList<>();

    /** For a run that has no earlier one. */
    public Changes() {}

    public Changes(StoredStudy earlier, Fit fit) {
        this(earlier.settings(), fit.lastingSettings());
        int edges = fit.graph().data().edgeCount();
        if (fit.fingerprint() != earlier.input.fingerprint) {
            parts.add(
                    0,
                    edges == earlier.input.edges
                            ? say("Changes.edited")
                            : say("Changes.resized", earlier.input.edges, edges));
        }
    }

    public Changes(DetectionSettings earlier, DetectionSettings now) {
        SETTINGS.forEach((name, value) -> {
            if (!Objects.equals(value.apply(earlier), value.apply(now))) {
                parts.add(say("Changes." + name));
            }
        });
    }

    /** Once anything has changed, the leads of an earlier release that nobody looked at make way for fresh ones. */
    OpenStudy appliedTo(OpenStudy study) {
        return parts.isEmpty() ? study : study.with(changed -> changed.withoutIdle(card -> card.claim.rule.isEmpty()));
    }

    /** Empty unless there is a card whose owner might fear for it. */
    Optional<String> sentence(Result result) {
        long kept = result.leads().all().stream()
                .filter(lead -> result.evidence(lead).isPresent())
                .count();
        return parts.isEmpty() || kept == 0
                ? Optional.empty()
                : Optional.of(say(
                        "Changes.sentence",
                        Words.series(parts),
                        kept,
                        result.leads().all().size() - kept));
    }
}
