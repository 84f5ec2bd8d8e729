package org.partita.cec.selection;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.partita.cec.Rounding;
import org.partita.data.Matrix;
import org.partita.data.Partition;
import org.partita.data.run.Job;
import org.partita.data.run.Seeds;

/** Chooses the family and the number of clusters on a sample of the rows, and finishes on all. */
public final class ModelSelection {
    private static final int MOST_SEARCHED_ROWS = 10_000;
    private static final int FEWEST_SEARCHED_ROWS = 2_000;

    /** The multiplications that one cluster may take in one pass of the search. */
    private static final double WORK_PER_PASS = 2e6;

    private static final double SEARCH_SHARE = 0.9;

    /** What it costs more to code an evenly spread variable by a Gaussian. */
    private static final double GAUSSIAN_ON_FLAT = Math.log(2 * Math.PI * Math.E / 12) / 2;

    private final Matrix data;
    private final SelectionOptions options;
    private final Estimator estimator;
    private final int[] searchedRows;
    private final Matrix searched;
    private final double logVolume;

    private ModelSelection(Matrix data, SelectionOptions options) {
        this.data = data;
        this.options = options;
        estimator = new Estimator(Rounding.floors(data));
        int[] drawn = sample(
                IntStream.range(0, data.rowCount()).toArray(),
                sampleSize(data, options.usesCrossProducts()),
                Seeds.stream(options.seed()));
        int[] near = FarRows.others(rowsOf(data, drawn), minSizeAmong(drawn.length) - 1);
        searchedRows = Arrays.stream(near).map(place -> drawn[place]).toArray();
        searched = rowsOf(data, searchedRows);
        logVolume = OutlierCode.logVolume(searched, estimator.floors());
    }

    /**
     * Empty if no partition was found that has enough clusters of the size required.
     *
     * @param data without constant columns, nor collinear ones if a family uses cross-products
     */
    public static Optional<Selected> fit(Matrix data, SelectionOptions options, Job job) {
        return new ModelSelection(data, options).choose(job);
    }

    /** The most rows that the search reads. */
    public static int sampleSize(Matrix data, boolean products) {
        double perRow = data.columnCount() * (products ? data.columnCount() / 2.0 : 2);
        int affordable = (int) Math.max(FEWEST_SEARCHED_ROWS, Math.min(MOST_SEARCHED_ROWS, WORK_PER_PASS / perRow));
        return Math.min(data.rowCount(), affordable);
    }

    /** Up to so many of the rows, in their order. */
    static int[] sample(int[] rows, int limit, SplittableRandom random) {
        if (rows.length <= limit) {
            return rows;
        }
        int[] drawn = new int[limit];
        int count = 0;
        for (int place = 0; count < limit; place++) {
            if (random.nextInt(rows.length - place) < limit - count) {
                drawn[count++] = rows[place];
            }
        }
        return drawn;
    }

    private static Matrix rowsOf(Matrix data, int[] rows) {
        return rows.length == data.rowCount() ? data : data.selectRows(rows);
    }

    private int minSizeAmong(int rowCount) {
        return (int) Math.ceil((double) options.minSize() * rowCount / data.rowCount());
    }

    private BatchDescent descentOn(Matrix rows, Job job) {
        OutlierCode code = OutlierCode.of(logVolume, rows.rowCount(), rows.columnCount());
        return new BatchDescent(rows, estimator, code, minSizeAmong(rows.rowCount()), job);
    }

    private Optional<Selected> choose(Job job) {
        Job searching = job.stage("Comparing numbers of clusters", 0, SEARCH_SHARE);
        Scoreboard board = new ScoreSearch(descentOn(searched, searching), options).run();
        return board.best(candidate -> candidate.clusterCount() >= options.minK())
                .map(best -> finish(board, best, descentOn(data, job.stage("Clustering", SEARCH_SHARE, 1))));
    }

    /**
     * That of rows spread evenly between each variable's extremes, which are two parameters. It keeps its advantage over
     * a Gaussian in one variable only, or a few flat columns would outweigh true groups in another.
     */
    private double boxScore() {
        int rowCount = searched.rowCount();
        int dimension = searched.columnCount();
        return logVolume
                + dimension * (Math.log(rowCount) / rowCount - Math.log(OutlierCode.WIDENING))
                + (dimension - 1) * GAUSSIAN_ON_FLAT;
    }

    private Selected finish(Scoreboard board, Candidate best, BatchDescent descent) {
        MixtureFamily family = best.family();
        int[] labels = descent.under(estimator.fit(family, best.labelling().clusters()))
                .labels(descent.outliers());
        for (int place = 0; place < searchedRows.length; place++) {
            labels[searchedRows[place]] = best.labelling().labels()[place];
        }
        BatchDescent.End end = descent.descend(
                family,
                Labelling.of(data, labels, best.clusterCount(), family.usesCrossProducts()),
                new BatchDescent.Stop(options.maxIterations(), options.tolerance()));
        Mixture mixture = estimator.fit(family, end.labelling().clusters());
        int[] found = end.labelling().labels();
        int[] cheapest = descent.under(mixture).labels(OutlierCode.NONE);
        int[] outliers = IntStream.range(0, found.length)
                .filter(row -> found[row] == Labelling.OUTLIER)
                .toArray();
        Arrays.setAll(labels, row -> found[row] == Labelling.OUTLIER ? cheapest[row] : found[row]);
        Selected selected = new Selected(
                board.all().stream()
                        .map(Candidate::rating)
                        .filter(rating -> rating.clusterCount() >= options.minK())
                        .toList(),
                best.rating(),
                new Partition(labels, best.clusterCount()),
                mixture.components(),
                outliers,
                boxScore() < best.score(),
                end.passes(),
                end.converged());
        boolean sampled = sampleSize(data, options.usesCrossProducts()) < data.rowCount();
        return sampled ? selected.costedOnAllRows() : selected;
    }
}
