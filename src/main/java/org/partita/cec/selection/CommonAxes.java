package org.partita.cec.selection;

import java.util.Arrays;
import java.util.List;
import org.partita.data.linalg.Spectrum;
import org.partita.data.linalg.Vectors;

/**
 * Axes that suit all clusters, along which each has its own variances (B. Flury, "Common principal components in k
 * groups", Journal of the American Statistical Association 79, 1984). They are at right angles in units of the pooled
 * deviations, so that the variables' own units play no part.
 */
final class CommonAxes {
    /** Each turns every pair of axes once. More of them take longer, and find no better groups. */
    private static final int SWEEPS = 2;

    private static final int MOST_STEPS = 30;

    /** In radians, of twice the angle. */
    private static final double SETTLED = 1e-3;

    private final List<Tally> clusters;
    private final double[] units;

    /** Those of the variables, in the units. */
    private final double[] floors;

    private final double lowestFloor;
    private final double[][] axes;

    /** Each cluster's covariance on the axes. */
    private final double[][][] turned;

    /** Begins with the axes of the pooled covariance. All matrices are given by their lower triangles. */
    CommonAxes(List<Tally> clusters, double[][][] covariances, double[][] pooled, double[] variableFloors) {
        this.clusters = clusters;
        units = new double[pooled.length];
        Arrays.setAll(units, variable -> Math.sqrt(pooled[variable][variable]));
        floors = new double[units.length];
        Arrays.setAll(floors, variable -> variableFloors[variable] / pooled[variable][variable]);
        lowestFloor = Arrays.stream(floors).min().orElseThrow();
        axes = Spectrum.of(inUnits(pooled)).axes();
        turned = new double[covariances.length][][];
        Arrays.setAll(turned, cluster -> onAxes(inUnits(covariances[cluster])));
        for (int sweep = 0; sweep < SWEEPS && clusters.size() > 1; sweep++) {
            for (int first = 1; first < axes.length; first++) {
                for (int second = 0; second < first; second++) {
                    turn(first, second, bestAngle(first, second));
                }
            }
        }
    }

    /** The lower triangle of the covariance that has the cluster's variances along the axes, in the variables' units. */
    double[][] covariance(int cluster) {
        double[][] covariance = new double[units.length][];
        Arrays.setAll(covariance, row -> new double[row + 1]);
        double[] direction = new double[units.length];
        for (int axis = 0; axis < axes.length; axis++) {
            double floor = 0;
            for (int variable = 0; variable < units.length; variable++) {
                floor += axes[axis][variable] * axes[axis][variable] * floors[variable];
                direction[variable] = axes[axis][variable] * units[variable];
            }
            double variance = Math.max(floor, turned[cluster][axis][axis]);
            for (int row = 0; row < units.length; row++) {
                for (int column = 0; column <= row; column++) {
                    covariance[row][column] += variance * direction[row] * direction[column];
                }
            }
        }
        return covariance;
    }

    private double[][] inUnits(double[][] triangle) {
        double[][] square = new double[units.length][units.length];
        for (int row = 0; row < units.length; row++) {
            for (int column = 0; column <= row; column++) {
                square[row][column] = triangle[row][column] / units[row] / units[column];
                square[column][row] = square[row][column];
            }
        }
        return square;
    }

    private double[][] onAxes(double[][] covariance) {
        double[][] projected = new double[axes.length][axes.length];
        for (int axis = 0; axis < axes.length; axis++) {
            double[] image = new double[axes.length];
            for (int variable = 0; variable < axes.length; variable++) {
                Vectors.addMultiple(image, axes[axis][variable], covariance[variable]);
            }
            Arrays.setAll(projected[axis], other -> Vectors.dot(image, axes[other]));
        }
        return projected;
    }

    /**
     * With the variances held, the cost of turning two axes by θ is a cos 2θ + b sin 2θ and a constant. The angle and the
     * variances are found in turn.
     */
    private double bestAngle(int first, int second) {
        double cosine = 1;
        double sine = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            double cosineGain = 0;
            double sineGain = 0;
            for (int cluster = 0; cluster < turned.length; cluster++) {
                double[][] covariance = turned[cluster];
                double mean = (covariance[first][first] + covariance[second][second]) / 2;
                double halfGap = covariance[first][first] - mean;
                double shift = cosine * halfGap + sine * covariance[first][second];
                double weight = clusters.get(cluster).size()
                        * (1 / Math.max(lowestFloor, mean - shift) - 1 / Math.max(lowestFloor, mean + shift));
                cosineGain += weight * halfGap;
                sineGain += weight * covariance[first][second];
            }
            double length = Math.hypot(cosineGain, sineGain);
            if (!(length > 0) || Math.abs(sineGain * cosine - cosineGain * sine) < SETTLED * length) {
                break;
            }
            cosine = cosineGain / length;
            sine = sineGain / length;
        }
        return Math.atan2(sine, cosine) / 2;
    }

    private void turn(int first, int second, double angle) {
        double cosine = Math.cos(angle);
        double sine = Math.sin(angle);
        turnRows(axes[first], axes[second], cosine, sine);
        for (double[][] covariance : turned) {
            turnRows(covariance[first], covariance[second], cosine, sine);
            for (double[] row : covariance) {
                double kept = row[first];
                row[first] = cosine * kept + sine * row[second];
                row[second] = cosine * row[second] - sine * kept;
            }
        }
    }

    private static void turnRows(double[] first, double[] second, double cosine, double sine) {
        for (int index = 0; index < first.length; index++) {
            double kept = first[index];
            first[index] = cosine * kept + sine * second[index];
            second[index] = cosine * second[index] - sine * kept;
        }
    }
}
