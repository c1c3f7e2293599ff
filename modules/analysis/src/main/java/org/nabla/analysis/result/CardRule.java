package org.nabla.analysis.result;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.unusable;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.core.math.Indices;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.Network;
import org.nabla.io.network.ScoreColumn;
import org.nabla.io.text.TypeValues;
import org.nabla.io.text.Words;

/** The edges that a rule such as {@code type=Predation; target.group=Plant; mass>2} chooses. */
public final class CardRule {
    /** Every unlabelled edge, or every edge if there is none. */
    public static final String ALL = "all";

    private static final Pattern PART = Pattern.compile("(?:\"[^\"]*+\"|[^;])++");
    private static final Pattern CONDITION =
            Pattern.compile("(?s)\\s*+(\"[^\"]*+\"|[^=!<>]++)\\s*+(!=|<=|>=|==?|<|>)(.*)");
    private static final Pattern OF_AN_END = Pattern.compile("(?is)(source|target)(?:\\.(.+)|_label)?");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++([.,]\\d*+)?|\\.\\d++)([eE][-+]?\\d++)?");

    /** An edge's cell. An undirected edge is also read with its ends turned. */
    private interface Cells {
        @Nullable
        Object of(int edge, boolean turned);
    }

    private final Result result;
    private final Network data;
    private final String rule;
    private final List<BiPredicate<Integer, Boolean>> conditions = new ArrayList<>();
    private String testedName = "";

    public CardRule(String rule, Result result) {
        this.result = result;
        this.rule = rule.strip().equalsIgnoreCase(ALL) ? ALL : rule.strip();
        data = result.data();
        if (this.rule.equals(ALL)) {
            boolean anyUnlabelled = IntStream.range(0, data.edgeCount())
                    .anyMatch(edge -> !result.graph().labels().has(edge));
            conditions.add(
                    (edge, turned) -> !anyUnlabelled || !result.graph().labels().has(edge));
        } else {
            PART.matcher(rule)
                    .results()
                    .map(MatchResult::group)
                    .filter(part -> !part.isBlank())
                    .forEach(this::add);
        }
        if (conditions.isEmpty()) {
            throw unusable("CardRule.noCondition", rule);
        }
    }

    private static String unquoted(String text) {
        return TypeValues.trim(text).replaceFirst("(?s)^\"(.*)\"$", "$1");
    }

    private void add(String condition) {
        Matcher parts = CONDITION.matcher(condition);
        if (!parts.matches()) {
            throw unusable("CardRule.noCondition", condition.strip());
        }
        String title = unquoted(parts.group(1));
        String sign = parts.group(2);
        String value = unquoted(parts.group(3));
        Cells cells = cells(title);
        if (title.equalsIgnoreCase(ScoreColumn.PROPOSED_TYPE.title()) && sign.startsWith("=")) {
            testedName = result.newNames().stream()
                    .filter(value::equalsIgnoreCase)
                    .findFirst()
                    .orElse("");
        }
        conditions.add((edge, turned) -> holds(cells.of(edge, turned), sign, value));
    }

    private Cells cells(String title) {
        Matcher end = OF_AN_END.matcher(title);
        if (end.matches()) {
            boolean ofSource = end.group(1).equalsIgnoreCase("source");
            IntFunction<@Nullable Object> ofNode = nodeCells(end.group(2), title);
            return (edge, turned) -> ofNode.apply(ofSource == turned ? data.target(edge) : data.source(edge));
        } else if (title.equalsIgnoreCase("type")) {
            return (edge, turned) -> result.graph().types().of(edge);
        } else if (title.equalsIgnoreCase(DataColumn.CHECKED)) {

            return (edge, turned) -> result.checked().of(edge);
        }
        List<DataColumn> all = data.edgeColumns();
        DataColumn own = all.stream()
                .filter(column -> column.isNamed(title) && !column.isNablasOwn(all))
                .findFirst()
                .orElse(null);
        ScoreColumn score = result.values().columns().stream()
                .filter(column -> column.title().equalsIgnoreCase(title))
                .findFirst()
                .orElse(null);
        if (own != null) {
            return (edge, turned) -> own.cell(edge);
        } else if (score != null) {

            return (edge, turned) -> score == ScoreColumn.OWN_CARD
                    ? result.values().ownCards(edge)
                    : result.values().of(edge).apply(score);
        } else if (title.equalsIgnoreCase("id")) {
            return (edge, turned) -> data.edgeId(edge);
        }
        throw unknown(title);
    }

    private IntFunction<@Nullable Object> nodeCells(@Nullable String column, String title) {
        DataColumn found = data.nodeColumns().stream()
                .filter(other -> column != null && other.isNamed(column))
                .findFirst()
                .orElse(null);
        if (found == null && column != null && !column.matches("(?i)id|label|name")) {
            throw unknown(title);
        }
        return node -> found != null ? found.cell(node) : List.of(data.nodeId(node), data.nodeName(node));
    }

    private UnusableInputException unknown(String title) {
        List<String> titles = Stream.of(
                        Stream.of("type", "source", "target"),
                        data.ownColumns(result.graph().types().column()).stream()
                                .map(DataColumn::title),
                        data.nodeColumns().stream()
                                .flatMap(column -> Stream.of("source." + column.title(), "target." + column.title())),
                        result.values().columns().stream().map(ScoreColumn::title))
                .flatMap(part -> part)
                .collect(toList());
        return unusable("CardRule.unknownColumn", title, Words.quote(titles, titles.size()));
    }

    /** A list holds if any of its items does. A gap equals only the empty value, and is neither large nor small. */
    private static boolean holds(@Nullable Object cell, String sign, String value) {
        List<String> items = TypeValues.names(cell);
        if (sign.endsWith("=") && !sign.matches("[<>]=")) {
            boolean equal = value.isEmpty()
                    ? items.stream().allMatch(TypeValues::isMissingMark)
                    : items.stream().anyMatch(item -> compare(item, value) == 0);
            return equal != sign.equals("!=");
        }
        return items.stream()
                .filter(item -> !TypeValues.isMissingMark(item) && isNumber(item) == isNumber(value))
                .mapToInt(item -> compare(item, value))
                .anyMatch(order -> order == 0 ? sign.endsWith("=") : (order < 0) == sign.startsWith("<"));
    }

    private static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    private static int compare(String item, String value) {
        return isNumber(item) && isNumber(value)
                ? Double.compare(
                        Double.parseDouble(item.replace(',', '.')) + 0.0,
                        Double.parseDouble(value.replace(',', '.')) + 0.0)
                : item.compareToIgnoreCase(value);
    }

    /** With a card of the chosen edges, unless the study has an open card of this rule. */
    public Result addCard(Work work) {
        if (result.study().study().cards.stream().anyMatch(card -> !card.ended && card.claim.rule.equals(rule))) {
            return result;
        }
        int[] edges = Indices.where(
                data.edgeCount(),
                edge -> conditions.stream().allMatch(condition -> condition.test(edge, false))
                        || (!data.isDirected(edge)
                                && conditions.stream().allMatch(condition -> condition.test(edge, true))));
        return result.withOwnCard(rule, testedName, edges, work);
    }
}
