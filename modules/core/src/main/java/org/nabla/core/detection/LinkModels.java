package org.nabla.core.detection;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Work;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.leads.LeadSearch;
import org.nabla.core.leads.Leads;
import org.nabla.core.learning.LabelDoubts;
import org.nabla.core.learning.TypeChances;
import org.nabla.core.novelty.NoveltyScores;

/**
 * The models that are learnt from the labels, the wiring and the columns: of the known types, of novelty, and of
 * doubtful labels. They number links as {@link LabelledLinks} does.
 */
public final class LinkModels {
    private final LinkDescriptions described;
    private final TypeChances types;
    private final @Nullable NoveltyScores novelty;
    private final Leads leads;
    private final int[] searchedTypes;
    private final LabelDoubts doubts;

    LinkModels(TypedNetwork network, DetectionOptions options, Work work) {
        boolean unlabelled = network.seedCount() < network.graph().linkCount();
        double typed = unlabelled ? 0.25 : 0.7;
        double scored = unlabelled ? 0.8 : typed;
        described = new LinkDescriptions(network, options.columns(), work.part(0, typed / 2));
        types = new TypeChances(described, options.seed, work.part(typed / 2, typed));
        novelty = unlabelled
                ? new NoveltyScores(described, types, options.labelling, options.seed, work.part(typed, scored))
                : null;
        LeadSearch search = new LeadSearch(described);
        if (options.wantsLeads()) {
            if (novelty != null) {
                search.amongUnlabelled(novelty, work.part(scored, 0.87));
            }
            search.differInside(options.inside(), work.part(unlabelled ? 0.87 : scored, 0.94));
        }
        searchedTypes = search.searched();
        leads = new Leads(search.groups(), network, described, types, options.seed, work.part(0.94, 1));
        doubts = new LabelDoubts(network, described.links(), types);
    }

    public LinkDescriptions described() {
        return described;
    }

    public LabelledLinks links() {
        return described.links();
    }

    public TypeChances types() {
        return types;
    }

    /** Empty if no link is unlabelled. */
    public Optional<NoveltyScores> novelty() {
        return Optional.ofNullable(novelty);
    }

    Leads leads() {
        return leads;
    }

    /** The known types in which subtypes were sought. */
    public int[] searchedTypes() {
        return searchedTypes.clone();
    }

    public LabelDoubts doubts() {
        return doubts;
    }
}
