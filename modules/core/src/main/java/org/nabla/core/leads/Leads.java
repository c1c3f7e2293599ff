package org.nabla.core.leads;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.nabla.core.Work;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.learning.TypeChances;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Ranks;
import org.nabla.core.math.Sampling;
import org.nabla.core.traits.Traits;

/** All leads of a network, and the one that each edge belongs to. It costs a pass over the edges for each lead. */
public final class Leads {
    private final List<Lead> all = new ArrayList<>();
    private final char[] placeOfEdge;

    /** An edge belongs to the first of these that holds it and is not the user's own. */
    public Leads(List<Lead> leads, int edgeCount) {
        all.addAll(leads);
        placeOfEdge = new char[leads.isEmpty() ? 0 : edgeCount];
        for (int place = leads.size() - 1; place >= 0; place--) {
            char mark = (char) (place + 1);
            if (leads.get(place).kind() != Lead.Kind.OWN) {
                leads.get(place).edges().forEach(edge -> placeOfEdge[edge] = mark);
            }
        }
    }

    /** The groups come by kind, and within a kind in the order of their numbers. */
    public Leads(
            List<LinkGroup> groups,
            TypedNetwork network,
            LinkDescriptions described,
            TypeChances types,
            long seed,
            Work work) {
        LabelledLinks links = described.links();
        placeOfEdge = new char[groups.isEmpty() ? 0 : network.edgeCount()];
        Traits traits = groups.isEmpty() ? null : new Traits(described);
        for (LinkGroup group : groups) {
            work.report((double) all.size() / groups.size());
            BitSet members = new BitSet();
            Arrays.stream(group.links).forEach(members::set);
            int[] edges = inRandomOrder(
                    Indices.where(
                            network.edgeCount(),
                            edge -> members.get(links.edgeOf(links.forward(edge)))
                                    && (group.within < 0
                                            || (placeOfEdge[edge] == 0 && network.hasType(edge, group.within)))),
                    links,
                    seed);
            if (edges.length > 0) {
                all.add(new Lead(
                        group.kind,
                        ofKind(group.kind).size() + 1,
                        group.within,
                        edges,
                        new GroupPortrait(group, edges, described, types, requireNonNull(traits))));
                Arrays.stream(edges).forEach(edge -> placeOfEdge[edge] = (char) all.size());
            }
        }
    }

    /** The order depends on the seed and on the network's structure, and not on the order of the file. */
    public static int[] inRandomOrder(int[] edges, LabelledLinks links, long seed) {
        // Parallel edges draw one after another, or they would all be asked in a row.
        int[] drawn = new int[links.size()];
        long salt = Sampling.mix(seed);
        return Ranks.bestFirst(edges, edge -> {
            int link = links.edgeOf(links.forward(edge));
            return (double) (Sampling.mix(salt + ((long) drawn[link]++ << Integer.SIZE) + link) >>> 40);
        });
    }

    public List<Lead> all() {
        return Collections.unmodifiableList(all);
    }

    public List<Lead> ofKind(Lead.Kind kind) {
        return all.stream().filter(lead -> lead.kind() == kind).collect(toList());
    }

    public Optional<Lead> numbered(Lead.Kind kind, int number) {
        return ofKind(kind).stream().filter(lead -> lead.number() == number).findFirst();
    }

    /** The place of the edge's lead in {@link #all}, or -1. */
    public int placeOf(int edge) {
        return placeOfEdge.length == 0 ? -1 : placeOfEdge[edge] - 1;
    }

    /** The number of the edge's lead if that is of this kind, and else 0. */
    public int number(Lead.Kind kind, int edge) {
        int place = placeOf(edge);
        return place >= 0 && all.get(place).kind() == kind ? all.get(place).number() : 0;
    }
}
