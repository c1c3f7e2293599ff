package org.nabla.analysis.result;

import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import java.util.List;
import java.util.Optional;
import org.nabla.analysis.labels.CheckedTypes;
import org.nabla.analysis.study.OpenStudy;
import org.nabla.core.Work;
import org.nabla.core.answers.Proposal;
import org.nabla.core.answers.Typing;
import org.nabla.core.detection.Scores;
import org.nabla.core.leads.Lead;
import org.nabla.core.leads.Leads;
import org.nabla.core.novelty.NoveltyScores;
import org.nabla.core.study.CardEvidence;
import org.nabla.core.study.Claim;
import org.nabla.io.network.Network;
import org.nabla.plugin.settings.DetectionSettings;
import org.nabla.plugin.settings.Score;

/**
 * A {@link Fit} together with the answers of a study: every edge's proposed type, the leads to show, and the next
 * questions. Columns, colours and the summary are made from it. It never changes.
 */
public final class Result {

    private final Fit fit;
    private final Scores scores;
    private final ShownLeads shown;
    private final OpenStudy study;
    private final CheckedTypes checked;
    private final TypeNames names;
    private final Typing typing;
    private final int standOutCount;
    private final Colours colours;
    private final ScoreValues values;

    Result(Fit fit, ShownLeads shown, OpenStudy given, Work work) {
        this.fit = fit;
        this.shown = shown;
        scores = fit.scores();
        checked = given.checked();
        names = new TypeNames(fit.graph(), given);
        typing = fit.basis().given(names.answers, work);
        OpenStudy drawn = AutomaticCards.addTo(shown.freezingDrawn(given), fit, names, typing);
        colours = new Colours(drawn.study().colours, leads(), names.all, names.answers);
        study = colours.numbers.equals(drawn.study().colours)
                ? drawn
                : drawn.with(changed -> changed.coloured(colours.numbers));
        standOutCount = scores.edges(typing::standsOut).length;
        values = new ScoreValues(this);
    }

    /** The draws from the edges that no new type has spread to, as long as they have met no further type. */
    public Optional<CardEvidence> rest() {
        return AutomaticCards.rest(study);
    }

    /** The same fit after a step of the study. */
    public Result with(OpenStudy changed, Work work) {
        return ShownLeads.outlasts(study.study(), changed.study())
                ? new Result(fit, shown, changed, work)
                : fit.given(changed, work);
    }

    /** With a card of these edges. Only the {@code testedName} counts, if there is one. */
    public Result withOwnCard(String rule, String testedName, int[] edges, Work work) {
        if (edges.length == 0) {
            throw unusable("Result.emptyCard", rule);
        }
        return with(
                study.freezing(
                        Lead.Kind.OWN.name(),
                        new Claim(rule, "", testedName, study.vocabulary().known()),
                        edges),
                work);
    }

    public Colours colours() {
        return colours;
    }

    public OpenStudy study() {
        return study;
    }

    /** The cards: those that the study keeps, and the new leads beside them. */
    public Leads leads() {
        return shown.leads;
    }

    /** Empty for a lead of which no edge has been asked about. */
    public Optional<CardEvidence> evidence(Lead lead) {
        return study.proof().card(lead.kind().name(), lead.number());
    }

    /** The names that count as new types, the commonest first. */
    public List<String> newNames() {
        return names.found;
    }

    /** The edges that have this new name, by their answer or by the model. */
    public int[] edgesOf(String name) {
        return typing.edgesOf(names.all.indexOf(name));
    }

    public Fit fit() {
        return fit;
    }

    public TypedGraph graph() {
        return fit.graph();
    }

    public Network data() {
        return graph().data();
    }

    public DetectionSettings settings() {
        return fit.settings();
    }

    public Scores scores() {
        return scores;
    }

    public Optional<NoveltyScores> novelty() {
        return scores.noveltyScores();
    }

    public CheckedTypes checked() {
        return checked;
    }

    public Typing typing() {
        return typing;
    }

    /** The known types, then the new names that the answers gave. */
    public List<String> typeNames() {
        return names.all;
    }

    public int standOutCount() {
        return standOutCount;
    }

    /** The score to go by on this network; never AUTO. */
    public Score trusted() {
        return scores.favoursNabla() ? Score.NABLA : Score.NOVELTY;
    }

    /** The score that a choice comes to on this network; never AUTO. */
    public Score resolve(Score chosen) {
        return chosen == Score.AUTO || novelty().isEmpty() ? trusted() : chosen;
    }

    public double score(Score score, int edge) {
        return score == Score.NABLA ? scores.nabla(edge) : scores.novelty(edge);
    }

    public boolean isFound(Score score, int edge) {
        return score == Score.NABLA ? scores.inDTop(edge) : typing.standsOut(edge);
    }

    public int foundCount(Score score) {
        return score == Score.NABLA ? fit.dTopCount() : standOutCount;
    }

    /** Whether the paper's score leads: it found something, or it is all that was asked for. */
    public boolean leadsWithNabla() {
        return scores.favoursNabla() && (scores.models().isEmpty() || fit.dTopCount() > 0);
    }

    /** The name of the proposed type. */
    public String nameOf(Proposal proposal) {
        return proposal.type == Proposal.UNNAMED ? unnamed() : typeNames().get(proposal.type);
    }

    /** What proposed_type says of an edge that is probably of a type which no answer has named. */
    public static String unnamed() {
        return say("Result.unnamed");
    }

    /** The values of the edge columns. */
    public ScoreValues values() {
        return values;
    }
}
