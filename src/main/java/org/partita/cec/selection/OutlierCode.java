package org.partita.cec.selection;

import java.io.Serializable;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.partita.data.Matrix;

/**
 * The way out for a row that fits no cluster, and would otherwise inflate one until its other rows left. It is coded as
 * a point of a box around the data, and charged 2 ln n for being the exception.
 *
 * @param cost of such a row
 * @param leastDistance only a row beyond this squared Mahalanobis distance from its cheapest cluster is one
 */
record OutlierCode(double cost, double leastDistance) implements Serializable {
    static final OutlierCode NONE = new OutlierCode(0, Double.POSITIVE_INFINITY);

    /** The box is so many times as wide as the data. */
    static final double WIDENING = 2;

    /** The logarithm of the box's volume. */
    static double logVolume(Matrix data, double[] floors) {
        double sum = 0;
        for (int column = 0; column < floors.length; column++) {
            DoubleSummaryStatistics range = Arrays.stream(data.column(column)).summaryStatistics();
            sum += Math.log(WIDENING * (range.getMax() - range.getMin() + Math.sqrt(12 * floors[column])));
        }
        return sum;
    }

    /**
     * A Gaussian's own row lies beyond the distance with a chance under 1 / n² (B. Laurent and P. Massart, "Adaptive
     * estimation of a quadratic functional by model selection", The Annals of Statistics 28, 2000).
     */
    static OutlierCode of(double logVolume, int rowCount, int dimension) {
        double surprise = 2 * Math.log(rowCount);
        return new OutlierCode(logVolume + surprise, dimension + 2 * Math.sqrt(dimension * surprise) + 2 * surprise);
    }

    boolean takes(double costInCluster, double squaredDistance) {
        return costInCluster > cost && squaredDistance > leastDistance;
    }
}
