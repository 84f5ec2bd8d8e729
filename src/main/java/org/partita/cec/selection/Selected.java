package org.partita.cec.selection;

import java.util.List;
import org.partita.cec.Component;
import org.partita.cec.Pass;
import org.partita.data.Partition;

/**
 * The model with the lowest score, on all rows.
 *
 * @param ratings by number of clusters and family, on the rows that were searched
 * @param partition in which an outlier is with the cluster that codes it most cheaply
 * @param components estimated without the outliers
 * @param outliers their rows, rising
 * @param evenSpread whether a plain box around the rows has a lower score than the best
 * @param passes of the last descent, on all rows
 */
public record Selected(
        List<Rating> ratings,
        Rating best,
        Partition partition,
        List<Component> components,
        int[] outliers,
        boolean evenSpread,
        List<Pass> passes,
        boolean converged) {
    /** After passes over a larger table, of which these rows were a sample. */
    public Selected continued(MixturePasses.End end, List<Component> refined) {
        return new Selected(ratings, best, partition, refined, outliers, evenSpread, end.passes(), end.converged())
                .costedOnAllRows();
    }

    /** Moves the costs of a sample by one amount, so that the best has that of all rows and their order stays. */
    Selected costedOnAllRows() {
        double shift = passes.get(passes.size() - 1).cost() - best.cost();
        return new Selected(
                ratings.stream().map(rating -> rating.costlierBy(shift)).toList(),
                best.costlierBy(shift),
                partition,
                components,
                outliers,
                evenSpread,
                passes,
                converged);
    }
}
