package org.nabla.benchmarks;

import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nabla.analysis.labels.EdgeTypes;
import org.nabla.analysis.types.TypeOverview;
import org.nabla.analysis.types.TypeRows;
import org.nabla.analysis.types.TypeTable;
import org.nabla.core.Work;
import org.nabla.io.network.Network;
import org.nabla.io.network.TypeColumns;
import org.nabla.io.reading.NetworkSource;
import org.nabla.io.reading.file.ReadOption;
import org.nabla.io.reading.file.ReadOptions;

/** Times the list of types on a million edges with 3,000 names, beside reading the file. */
public final class TypeListing {
    private static final int NAMES = 3000;
    private static final int KINDS = 12;
    private static final int ROUNDS = 3;
    private static final List<String> FORMS = List.of("%ss", "%sed", "is %sed by");

    private TypeListing() {}

    /** Takes a folder to work in. */
    public static void main(String[] arguments) throws IOException {
        int[][] ends = SpeedGraph.HUBS_1M.draw();
        SplittableRandom random = new SplittableRandom(1);
        Path edges = Files.write(
                Path.of(arguments[0], "named.csv"),
                Stream.concat(
                                Stream.of("source,target,type"),
                                IntStream.range(0, ends[0].length)
                                        .mapToObj(edge -> "n" + ends[0][edge] + ",n" + ends[1][edge] + ","
                                                + name((int) Math.pow(NAMES + 1, random.nextDouble()) - 1)))
                        .collect(toList()));
        Path nodes = Files.write(
                Path.of(arguments[0], "kinds.csv"),
                Stream.concat(
                                Stream.of("id,kind"),
                                IntStream.range(0, SpeedGraph.HUBS_1M.nodes())
                                        .mapToObj(node -> "n" + node + ",kind " + node % KINDS))
                        .collect(toList()));
        Runs.row("Names", "Suggestions", "Reading (s)", "The list (s)");
        for (int round = 0; round < ROUNDS; round++) {
            long start = System.nanoTime();
            Network network = new NetworkSource(edges, null)
                    .read(ReadOptions.NONE.with(ReadOption.NODE_TABLE, nodes), Work.unobserved());
            long read = System.nanoTime();
            TypeOverview overview =
                    new TypeOverview(network, new EdgeTypes(TypeColumns.choose(network, "type"), Work.unobserved()));
            int rows = TypeTable.cells(overview, TypeRows.of(overview)).size() - 1;
            Runs.row(rows, overview.suggestions().size(), seconds(read - start), seconds(System.nanoTime() - read));
        }
    }

    private static String name(int number) {
        return String.format(Locale.ROOT, FORMS.get(number % FORMS.size()), "verb" + number / FORMS.size() + "mark");
    }

    private static String seconds(long nanos) {
        return String.format(Locale.ROOT, "%.2f", nanos / 1e9);
    }
}
