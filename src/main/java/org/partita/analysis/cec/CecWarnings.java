package org.partita.analysis.cec;

import java.util.Arrays;
import java.util.List;
import org.partita.analysis.CommonOptions;
import org.partita.analysis.KRange;
import org.partita.analysis.Option;
import org.partita.analysis.Settings;
import org.partita.analysis.input.Dataset;
import org.partita.analysis.input.InputChecks;
import org.partita.cec.CecResult;
import org.partita.cec.Ending;
import org.partita.cec.selection.Selected;
import org.partita.data.Moments;
import org.partita.data.Partition;
import org.partita.data.Words;
import org.partita.data.run.Job;
import org.partita.prepare.Variable;

/** What users should know about a result before they trust it. */
record CecWarnings(Request request, Settings settings, Job job) {
    /** A row is far out if it alone has this share of a column's sum of squares, and more than a small table explains. */
    private static final double FAR_SHARE = 0.25;

    private static final double FAR_DEVIATIONS = 4;
    private static final int NAMED_OUTLIERS = 3;

    private static final List<Option<?>> ON_SPLITTING = List.of(
            CecSettings.SPLIT_DEPTH,
            CecSettings.SPLIT_TRIES,
            CecSettings.SPLIT_LIMIT,
            CecSettings.SPLIT_INITIAL_STARTS);

    CecWarnings(Request request, Job job) {
        this(request, request.settings(), job);
    }

    void ofSettings() {
        if (!request.splits()) {
            noEffect(ON_SPLITTING, "without " + settings.nameOf(CecSettings.SPLIT));
        }
        if (!settings.isSet(CommonOptions.CENTERS)) {
            noEffect(List.of(CecSettings.UNTIL_STABLE), "without starting centers");
            if (!settings.get(CommonOptions.INIT).isRandom()) {
                noEffect(List.of(CecSettings.STARTS), "with an initialization that is not random");
            }
        } else {
            noEffect(
                    request.splits() ? List.of(CecSettings.STARTS) : List.of(CecSettings.STARTS, CommonOptions.INIT),
                    "with starting centers");
        }
        if (request.selection() == Selection.BIC) {
            noEffect(List.of(CecSettings.KEEP_REMOVED), "with " + settings.nameOf(SelectionSettings.SELECT) + " bic");
        }
    }

    private void noEffect(List<Option<?>> options, String circumstance) {
        options.forEach(option -> InputChecks.warnOfNoEffect(settings, option, circumstance, job));
    }

    void ofScore(CecOutcome<ByScore> outcome) {
        Selected selected = outcome.finding().selected();
        if (!selected.converged()) {
            job.warn("The best model " + stoppedAtLimit(""));
        }
        if (selected.evenSpread() && selected.best().clusterCount() > 1) {
            job.warn("The " + selected.best().clusterCount() + " clusters may be mere slices of one cloud: an even"
                    + " spread over the variables' ranges describes the rows better than they do. Check them with"
                    + " Cluster Validation before you use them.");
        }
        KRange asked = request.comparedCounts();
        asked.warnIfBestAtOpenEnd(
                selected.best().clusterCount(), selected.partition().rowCount(), settings, job);
        int[] outliers = selected.outliers();
        if (outliers.length > 0 && outcome.rowCount() > selected.partition().rowCount()) {
            job.warn("Far from every cluster: " + Words.count(outliers.length, "row") + " of the sample of "
                    + selected.partition().rowCount()
                    + ". Such a row gets its likeliest cluster but does not shape it.");
        } else if (outliers.length > 0) {
            List<String> first = Arrays.stream(outliers)
                    .limit(NAMED_OUTLIERS)
                    .mapToObj(outcome.dataset()::rowId)
                    .toList();
            job.warn("Far from every cluster: " + Words.count(outliers.length, "row")
                    + (outliers.length > first.size() ? ", such as " : ", ") + Words.quoteAll(first)
                    + ". Such a row gets its likeliest cluster but does not shape it, and the column Outlier marks it."
                    + " Check it for errors"
                    + (outliers.length > first.size()
                            ? ", or lower " + settings.nameOf(CecSettings.MIN_SIZE) + " if they may be a small group."
                            : "."));
        }
    }

    void ofCost(CecOutcome<ByCost> outcome) {
        earlyEnds(outcome.finding());
        flatClusters(outcome);
        CecResult.Run best = outcome.finding().bestRun();
        if (best.clusterCount() < best.initialK() || best.clusterCount() == 1) {
            farRow(outcome.dataset());
        }
        request.range()
                .filter(range -> !request.splits() && best.clusterCount() == range.max())
                .ifPresent(range -> range.warnIfBestAtOpenEnd(
                        range.max(),
                        outcome.partition().rowCount()
                                / Planner.minSize(settings, outcome.space().matrix()),
                        settings,
                        job));
    }

    private String stoppedAtLimit(String remark) {
        return "stopped at the limit of " + Words.count(settings.get(CecSettings.MAX_ITERATIONS), "iteration")
                + " without converging" + remark + ". Raise " + settings.nameOf(CecSettings.MAX_ITERATIONS)
                + " to go on.";
    }

    private void earlyEnds(ByCost finding) {
        List<CecResult.Run> runs = finding.result().runs();
        long stopped = runs.stream()
                .filter(run -> run.ending() == Ending.ITERATION_LIMIT)
                .count();
        if (stopped > 0) {
            job.warn(stopped + " of " + Words.count(runs.size(), "run") + " "
                    + stoppedAtLimit(finding.fit().ending() == Ending.CONVERGED ? ", though not the best" : ""));
        }
        if (finding.fit().ending() == Ending.AFTER_REMOVAL) {
            job.warn("The run ended right after removing a cluster, as R's CEC does from these centers, though rows"
                    + " might still move. Turn on " + settings.nameOf(CecSettings.UNTIL_STABLE) + " to go on.");
        }
    }

    /** A cluster that lacks one of a category's values is flat too, which is no news. */
    private void flatClusters(CecOutcome<ByCost> outcome) {
        List<String> flat = outcome.filledClusters().stream()
                .filter(cluster -> cluster.component().flat())
                .map(cluster -> Partition.name(cluster.cluster()))
                .toList();
        if (!flat.isEmpty() && !Variable.any(request.columns(), Variable.Kind.CATEGORY)) {
            job.warn("The rows of " + Words.quoteAll(flat) + " have no spread in some direction, as happens with"
                    + " survey answers and counts. To keep the cost finite, the variance that rounding to the"
                    + " columns' steps hides was added there.");
        }
    }

    /** Such a row inflates its cluster until the other rows have left, and then does the same to the next. */
    private void farRow(Dataset dataset) {
        for (int variable = 0; variable < dataset.variables().size(); variable++) {
            Variable column = dataset.variables().get(variable);
            int row = column.kind() == Variable.Kind.NUMBER
                    ? farRow(dataset.units().prepared(variable))
                    : -1;
            if (row >= 0) {
                job.warn(Words.cell(dataset.rowId(row), column.name())
                        + " lies far from the other rows. Such a row can dissolve one cluster after another, so"
                        + " correct or remove it if too few are left, or set "
                        + settings.nameOf(SelectionSettings.SELECT) + " to bic.");
                return;
            }
        }
    }

    private static int farRow(double[] values) {
        Moments moments = Moments.of(values, null);
        double limit =
                Math.max(Math.sqrt(FAR_SHARE * moments.sumOfSquares()), FAR_DEVIATIONS * moments.standardDeviation());
        for (int row = 0; row < values.length; row++) {
            if (Math.abs(values[row] - moments.mean()) > limit) {
                return row;
            }
        }
        return -1;
    }
}
