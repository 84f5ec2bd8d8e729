package org.partita.cec.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.partita.cec.Family;
import org.partita.cec.selection.Mixture.Part;
import org.partita.data.linalg.Covariance;
import org.partita.data.linalg.Vectors;
import org.partita.data.linalg.Whitener;

/**
 * The Gaussians of a family that code given clusters best.
 *
 * @param floors no variable's variance is taken to be lower, not even given the variables before it; so a cluster that
 *     lies flat on a survey's answer earns nothing by it
 */
record Estimator(double[] floors) {
    /** A shape and its scales are estimated in turn, and have all but settled after so many rounds. */
    private static final int SCALING_ROUNDS = 3;

    Mixture fit(MixtureFamily family, List<Tally> clusters) {
        if (family instanceof Shape shape && shape.sharing() != Shape.Sharing.NOTHING) {
            return sharing(shape, clusters);
        }
        List<Part> parts = new ArrayList<>();
        for (Tally cluster : clusters) {
            parts.add(
                    family instanceof GivenFamily given
                            ? given(given.family(), cluster)
                            : own(((Shape) family).form(), cluster, moments(family.usesCrossProducts(), cluster)));
        }
        return new Mixture(parts);
    }

    private Part own(Shape.Form form, Tally cluster, double[][] moments) {
        Covariance covariance = covariance(form, moments);
        return Part.of(cluster, covariance, 1, covariance.logDeterminant());
    }

    private Mixture sharing(Shape shape, List<Tally> clusters) {
        double[][][] moments = new double[clusters.size()][][];
        Arrays.setAll(moments, cluster -> moments(shape.usesCrossProducts(), clusters.get(cluster)));
        double[] scales = new double[moments.length];
        Arrays.fill(scales, 1);
        double[][] pooled = pooled(clusters, moments, scales);
        if (shape.sharing() == Shape.Sharing.AXES) {
            CommonAxes axes = new CommonAxes(clusters, moments, pooled, floors);
            return new Mixture(IntStream.range(0, moments.length)
                    .mapToObj(cluster -> own(shape.form(), clusters.get(cluster), axes.covariance(cluster)))
                    .toList());
        }
        Covariance common = covariance(shape.form(), pooled);
        for (int round = 0; shape.sharing() == Shape.Sharing.PROPORTIONS && round < SCALING_ROUNDS; round++) {
            common = round == 0 ? common : covariance(shape.form(), pooled(clusters, moments, scales));
            double[][] inverse = inverse(common);
            Arrays.setAll(scales, cluster -> trace(inverse, moments[cluster]) / floors.length);
        }
        double logDeterminant = common.logDeterminant();
        List<Part> parts = new ArrayList<>();
        for (int cluster = 0; cluster < scales.length; cluster++) {
            double scale = scales[cluster];
            parts.add(Part.of(clusters.get(cluster), common, scale, logDeterminant + floors.length * Math.log(scale)));
        }
        return new Mixture(parts);
    }

    private Part given(Family family, Tally cluster) {
        double[] mean = family.modelMean(cluster.mean());
        double[][] moments = moments(family.type().usesCrossProducts(), cluster);
        if (family.type().estimatesFullCovariance()) {
            for (int row = 0; row < mean.length; row++) {
                for (int column = 0; column <= row; column++) {
                    moments[row][column] += (cluster.mean()[row] - mean[row]) * (cluster.mean()[column] - mean[column]);
                }
            }
            Covariance covariance = covariance(Shape.Form.TILTED, moments);
            return new Part(cluster.size(), mean, covariance, 1, covariance.logDeterminant(), mean.length);
        }
        Covariance covariance =
                family.givenCovariance(() -> Covariance.Full.of(moments).square());
        return new Part(
                cluster.size(), mean, covariance, 1, covariance.logDeterminant(), trace(inverse(covariance), moments));
    }

    /** The lower triangle of a cluster's covariance, or its diagonal as a single row. */
    private double[][] moments(boolean products, Tally cluster) {
        return products ? cluster.covariance(floors) : new double[][] {cluster.variances(floors)};
    }

    private static double[][] pooled(List<Tally> clusters, double[][][] moments, double[] scales) {
        double total = 0;
        for (Tally cluster : clusters) {
            total += cluster.size();
        }
        double[][] pooled = new double[moments[0].length][];
        for (int row = 0; row < pooled.length; row++) {
            pooled[row] = new double[moments[0][row].length];
            for (int cluster = 0; cluster < moments.length; cluster++) {
                double weight = clusters.get(cluster).size() / total / scales[cluster];
                Vectors.addMultiple(pooled[row], weight, moments[cluster][row]);
            }
        }
        return pooled;
    }

    private Covariance covariance(Shape.Form form, double[][] moments) {
        return switch (form) {
            case BALL -> Covariance.Diagonal.ofEqual(mean(moments[0]), floors.length);
            case UPRIGHT -> new Covariance.Diagonal(moments[0]);
            case TILTED -> new Covariance.Full(moments, Whitener.raising(moments, floors));
        };
    }

    private static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / values.length;
    }

    /** Laid out as {@link #moments} are, with each entry below the diagonal standing for its mirror image too. */
    private static double[][] inverse(Covariance covariance) {
        if (covariance instanceof Covariance.Full full) {
            double[][] inverse = full.whitener().inverse();
            for (double[] row : inverse) {
                for (int column = 0; column < row.length - 1; column++) {
                    row[column] *= 2;
                }
            }
            return inverse;
        }
        double[] inverse = new double[covariance.dimension()];
        Arrays.setAll(inverse, variable -> 1 / covariance.get(variable, variable));
        return new double[][] {inverse};
    }

    /** tr C⁻¹S. */
    private static double trace(double[][] inverse, double[][] moments) {
        double sum = 0;
        for (int row = 0; row < inverse.length; row++) {
            sum += Vectors.dot(inverse[row], moments[row]);
        }
        return sum;
    }
}
