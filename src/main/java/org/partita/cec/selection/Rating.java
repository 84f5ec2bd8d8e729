package org.partita.cec.selection;

/**
 * How good the best partition was that the search found for a family and a number of clusters. All is per row.
 *
 * @param overlap the part of the cost that goes into naming a row's cluster where another would have done as well
 * @param parameters the free ones, with the clusters' shares
 */
public record Rating(
        MixtureFamily family,
        int clusterCount,
        double cost,
        double overlap,
        long parameters,
        double penalty,
        Origin origin) {
    /**
     * Each cluster after the second counts as so many more parameters, lest a skewed group be patched with a small
     * neighbour. Charging the second would hide two groups that touch in a small table.
     */
    private static final int SURCHARGE = 2;

    /** A handful of rows cannot show skew, and the whole surcharge would hide even plain groups among them. */
    private static final double ROWS_PER_SURCHARGE = 4;

    /** With none of the overlap forgiven, clusters that touch are merged; with all of it, skewed ones are cut up. */
    private static final double FORGIVEN = 0.5;

    /**
     * The descent that found the partition.
     *
     * @param start its place in the search, from 0
     * @param initialK the number of clusters that were split or merged to begin it
     */
    public record Origin(int start, int initialK, int iterations) {}

    /** Schwarz charges a parameter ln n / 2 for n rows. Some see only n / K of them. */
    static Rating of(
            MixtureFamily family,
            int clusterCount,
            double cost,
            double overlap,
            long rowCount,
            int dimension,
            Origin origin) {
        long own = clusterCount * family.ownParameters(dimension);
        long means = (long) clusterCount * family.meanParameters(dimension);
        long parameters = own + means + family.sharedParameters(dimension) + clusterCount - 1;
        double surcharge = Math.min(SURCHARGE, (double) rowCount / ROWS_PER_SURCHARGE);
        double penalty = (parameters + surcharge * Math.max(0, clusterCount - 2)) * Math.log((double) rowCount)
                - relievedParameters(family, clusterCount, dimension) * Math.log(clusterCount);
        return new Rating(family, clusterCount, cost, overlap, parameters, penalty / 2 / (double) rowCount, origin);
    }

    /**
     * Those of the clusters' own shapes, or where there are none, half of those that place the means against each other.
     * Variances along common axes get no relief, since the axes were turned to flatter them.
     */
    private static double relievedParameters(MixtureFamily family, int clusterCount, int dimension) {
        long own = family.ownParameters(dimension);
        if (own == 0) {
            return (clusterCount - 1) * family.meanParameters(dimension) / 2.0;
        }
        return family == Shape.ALIGNED ? 0 : clusterCount * own;
    }

    Rating costlierBy(double shift) {
        return new Rating(family, clusterCount, cost + shift, overlap, parameters, penalty, origin);
    }

    public double score() {
        return cost - FORGIVEN * overlap + penalty;
    }
}
