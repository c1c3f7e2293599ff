package org.nabla.io.reading.draft;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The times in the names of files or sheets, such as ties-2019 and ties-2020, or db-v9.1 and db-v10. */
final class Periods {
    private static final Pattern DATED =
            Pattern.compile("(?<!\\d)((?:1[5-9]|20)\\d\\d)(?:[-_.]?(0[1-9]|1[0-2])(?:[-_.]?([0-3]\\d))?)?(?!\\d)");
    private static final Pattern VERSIONED =
            Pattern.compile("(?i)(?:(?<![a-z])(?:version|release|rel|v|wave)[-_. ]?|(?=\\d+\\.\\d+\\.\\d)|(?<=[a-z][-_"
                    + " ])(?=\\d+\\.\\d+$))(\\d{1,9}(?:\\.\\d{1,9})*)");

    /** For each name its time, as a cell would have it; empty unless all have one and some differ. */
    final List<String> times = new ArrayList<>();
    /** For each name, what it calls the untyped edges. Names that differ only in their times call them nothing. */
    final List<String> types = new ArrayList<>();
    /** Whether the parts are releases, which repeat their edges with other values, and not years or waves. */
    final boolean releases;

    Periods(List<String> names) {
        boolean dated = names.stream().allMatch(DATED.asPredicate());
        Pattern pattern = dated ? DATED : VERSIONED;
        List<MatchResult> found = names.stream()
                .flatMap(name -> pattern.matcher(name).results().limit(1))
                .collect(toList());
        releases = found.stream()
                .anyMatch(time -> dated ? time.group(2) != null : !time.group().matches("(?i)wave.*"));
        if (found.size() < names.size()
                || found.stream().map(MatchResult::group).distinct().count() < 2) {
            types.addAll(names);
            return;
        }
        List<String> versions = found.stream()
                .map(time -> time.group(1))
                .distinct()
                .sorted(Comparator.comparing(
                        (String version) -> Arrays.stream(version.split("\\.", -1))
                                .mapToInt(Integer::parseInt)
                                .toArray(),
                        Arrays::compare))
                .collect(toList());
        boolean whole = versions.stream().noneMatch(version -> version.contains("."));
        for (MatchResult time : found) {
            if (dated && releases) {
                String month = Objects.toString(time.group(2), "01");
                times.add(time.group(1) + "-" + month + "-" + Objects.toString(time.group(3), "01"));
            } else {
                times.add(whole ? time.group(1) : Integer.toString(1 + versions.indexOf(time.group(1))));
            }
        }
        names.forEach(name -> types.add(pattern.matcher(name).replaceFirst("").replaceAll("^[-_. ]+|[-_. ]+$", "")));
        if (types.stream().distinct().count() == 1) {
            Collections.fill(types, "");
        }
    }

    /** The parts' places, the earliest first. */
    int[] order() {
        return IntStream.range(0, types.size())
                .boxed()
                .sorted(Comparator.comparing(part ->
                        times.isEmpty() ? "" : "0".repeat(12 - times.get(part).length()) + times.get(part)))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
