package org.partita.cec.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.junit.jupiter.api.Test;
import org.partita.cec.Rounding;
import org.partita.data.Matrix;

class CommonAxesTest {
    private static final int ROWS = 240;

    /** The rows of the groups take turns, and each group has its own tilt. */
    private static double[][] groups(long seed, int dimension, int count) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] tilts = new double[count][];
        Arrays.setAll(tilts, group -> random.doubles(dimension, -2, 2).toArray());
        double[][] rows = new double[ROWS][dimension];
        for (int row = 0; row < ROWS; row++) {
            double along = random.nextGaussian();
            double[] tilt = tilts[row % count];
            Arrays.setAll(rows[row], column -> along * tilt[column] + random.nextGaussian());
        }
        return rows;
    }

    private static double cost(Shape shape, double[][] rows, int count) {
        Matrix data = Matrix.ofRows(rows);
        int[] labels = IntStream.range(0, ROWS).map(row -> row % count).toArray();
        return new Estimator(Rounding.floors(data))
                        .fit(shape, Labelling.of(data, labels, count, true).clusters())
                        .cost(ROWS)
                / ROWS;
    }

    @Property(tries = 200, seed = "4")
    void costsLessThanOneSharedShapeAndMoreThanFreeOnes(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 7) int dimension,
            @ForAll @IntRange(min = 1, max = 4) int count) {
        double[][] rows = groups(seed, dimension, count);

        assertThat(cost(Shape.ALIGNED, rows, count))
                .isBetween(cost(Shape.ALL, rows, count) - 1e-9, cost(Shape.SHARED, rows, count) + 1e-9);
    }

    @Property(tries = 100, seed = "5")
    void aVariablesUnitOnlyShiftsTheCost(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 7) int dimension,
            @ForAll @IntRange(min = -12, max = 12) int order) {
        double[][] rows = groups(seed, dimension, 3);
        double before = cost(Shape.ALIGNED, rows, 3);
        Arrays.stream(rows).forEach(row -> row[1] *= Math.pow(10, order));

        assertThat(cost(Shape.ALIGNED, rows, 3)).isCloseTo(before + order * Math.log(10), within(1e-8));
    }

    @Test
    void nearlyReachesTheBestOfAllAnglesInThePlane() {
        double[][] rows = groups(3, 2, 2);
        RealMatrix[] own = new RealMatrix[2];
        Arrays.setAll(
                own,
                group -> new Covariance(
                                IntStream.range(0, ROWS / 2)
                                        .mapToObj(row -> rows[2 * row + group])
                                        .toArray(double[][]::new),
                                false)
                        .getCovarianceMatrix());
        RealMatrix pooled = own[0].add(own[1]).scalarMultiply(0.5);
        double best = IntStream.range(0, 9_000)
                .mapToDouble(step -> costAtAngle(own, pooled, Math.toRadians(step / 100.0)))
                .min()
                .orElseThrow();

        assertThat(costAtAngle(own, pooled, Math.PI / 4) - best).isGreaterThan(1e-3);
        assertThat(cost(Shape.ALIGNED, rows, 2)).isBetween(best - 1e-8, best + 1e-4);
    }

    private static double costAtAngle(RealMatrix[] own, RealMatrix pooled, double angle) {
        double first = Math.sqrt(pooled.getEntry(0, 0));
        double second = Math.sqrt(pooled.getEntry(1, 1));
        RealMatrix axes = MatrixUtils.createRealMatrix(new double[][] {
            {Math.cos(angle) / first, Math.sin(angle) / second}, {-Math.sin(angle) / first, Math.cos(angle) / second}
        });
        double cost = Math.log(2) + Math.log(2 * Math.PI * Math.E) + Math.log(first * second);
        for (RealMatrix covariance : own) {
            RealMatrix turned = axes.multiply(covariance).multiply(axes.transpose());
            cost += Math.log(turned.getEntry(0, 0) * turned.getEntry(1, 1)) / 4;
        }
        return cost;
    }
}
