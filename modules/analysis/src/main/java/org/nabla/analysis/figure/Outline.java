package org.nabla.analysis.figure;

import static java.util.stream.Collectors.joining;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.Arrays;
import java.util.Map;

/** A shape in the path notation of SVG or PDF, which differ only in their operators and in where those stand. */
final class Outline {
    private static final Map<Integer, Integer> COORDINATES =
            Map.of(PathIterator.SEG_CUBICTO, 6, PathIterator.SEG_CLOSE, 0);

    private Outline() {}

    static String of(Shape shape, String move, String line, String curve, String close, boolean operatorsLast) {
        StringBuilder path = new StringBuilder();
        double[] at = new double[6];
        double x = 0;
        double y = 0;
        for (PathIterator each = shape.getPathIterator(null); !each.isDone(); each.next()) {
            int kind = each.currentSegment(at);
            // PDF has no quadratic curve, and a cubic one can say the same.
            double[] points;
            if (kind == PathIterator.SEG_QUADTO) {
                points = new double[] {
                    (x + 2 * at[0]) / 3,
                    (y + 2 * at[1]) / 3,
                    (at[2] + 2 * at[0]) / 3,
                    (at[3] + 2 * at[1]) / 3,
                    at[2],
                    at[3]
                };
            } else {
                points = Arrays.copyOf(at, COORDINATES.getOrDefault(kind, 2));
            }
            String operator;
            if (kind == PathIterator.SEG_MOVETO) {
                operator = move;
            } else if (points.length == 2) {
                operator = line;
            } else {
                operator = points.length == 0 ? close : curve;
            }
            String numbers = Arrays.stream(points).mapToObj(Drawing::number).collect(joining(" "));
            path.append(operatorsLast ? numbers + " " + operator + " " : operator + numbers);
            if (points.length > 0) {
                x = points[points.length - 2];
                y = points[points.length - 1];
            }
        }
        return path.toString();
    }
}
