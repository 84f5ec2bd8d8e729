package org.partita.analysis.cec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.MultivariateNormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.partita.analysis.Clouds;
import org.partita.analysis.TestTable;
import org.partita.analysis.Trial;
import org.partita.analysis.model.MixtureRule;
import org.partita.data.InputException;
import org.partita.data.Matrix;
import org.partita.data.Partition;

class ByScoreTest {
    private static final CecAnalysis CEC = new CecAnalysis();
    private static final Matrix CLOUDS = Clouds.around(1, 150, 2, 3, 12);

    private static Trial run(Matrix data, String options) {
        return Trial.run(CEC, TestTable.of(data), options);
    }

    private static List<String> names(int rowCount, IntUnaryOperator group) {
        return IntStream.range(0, rowCount).map(group).mapToObj(Partition::name).toList();
    }

    private static Object best(Trial trial, String column) {
        return trial.cells("criterion", column)
                .get(trial.cells("criterion", "Best").indexOf(true));
    }

    private static MixtureRule rule(Trial trial) {
        return (MixtureRule) trial.result().model().orElseThrow().rule();
    }

    /** Two unit Gaussians in turn, the second moved along the first variable. */
    private static Matrix pair(int rowCount, double distance) {
        SplittableRandom random = new SplittableRandom(5);
        double[][] rows = new double[rowCount][];
        Arrays.setAll(rows, row -> new double[] {row % 2 * distance + random.nextGaussian(), random.nextGaussian()});
        return Matrix.ofRows(rows);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void findsTheNumberOfCloudsWithoutAWarning(int count) {
        Trial trial = run(Clouds.around(count, 160, 3, count, 12), "");

        assertThat(trial.labels()).isEqualTo(names(160, row -> row % count));
        assertThat(trial.warnings()).isEmpty();
        assertThat(best(trial, "Family")).isEqualTo("shared-spherical");
        assertThat(best(trial, "Score"))
                .isEqualTo(
                        Arrays.stream(trial.numbers("criterion", "Score")).min().orElseThrow());
    }

    @Test
    void findsParallelStripesThatOnlyASharedTiltShows() {
        SplittableRandom random = new SplittableRandom(2);
        double[][] rows = new double[120][];
        Arrays.setAll(rows, row -> {
            double along = 30 * random.nextGaussian();
            return new double[] {along, along + 9 * (row % 3) + random.nextGaussian(), along + random.nextGaussian()};
        });

        Trial trial = run(Matrix.ofRows(rows), "");

        assertThat(trial.labels()).isEqualTo(names(120, row -> row % 3));
        assertThat(trial.cells("size", "Type")).containsOnly("shared");
    }

    @Test
    void tellsApartTwoGroupsThatTouch() {
        assertThat(run(pair(800, 3), "").result().clusterCount()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({
        "shared-spherical,6",
        "spherical,7",
        "shared-diagonal,7",
        "scaled-diagonal,8",
        "diagonal,9",
        "shared,8",
        "scaled,9",
        "aligned,10",
        "all,11"
    })
    void costOverlapAndProbabilitiesAreThoseOfTheModelsDensities(String shape, double parameters) {
        Matrix data = pair(200, 4);
        Trial trial = run(data, "--k 2 --shape " + shape);
        double cost = 0;
        double overlap = 0;
        double[] probabilities = new double[200];
        for (int row = 0; row < 200; row++) {
            double[] point = data.row(row);
            double[] densities = rule(trial).gaussians().stream()
                    .mapToDouble(each -> each.share()
                            * new MultivariateNormalDistribution(
                                            each.mean(), each.spread().square())
                                    .density(point))
                    .toArray();
            double own = densities[trial.labels().get(row).equals("cluster_1") ? 0 : 1];
            probabilities[row] = own / (densities[0] + densities[1]);
            cost -= Math.log(own) / 200;
            overlap -= Math.log(probabilities[row]) / 200;
        }

        assertThat(trial.numbers("partition", "Probability")).containsExactly(probabilities, within(1e-9));
        assertThat((double) best(trial, "Cost")).isCloseTo(cost, within(1e-9));
        assertThat((double) best(trial, "Overlap")).isCloseTo(overlap, within(1e-6));
        assertThat(best(trial, "Parameters")).isEqualTo(parameters);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "all",
                "diagonal",
                "spherical",
                "fixedr --param 2",
                "eigenvalues --param 2,1",
                "covariance --param 2,0.5,0.5,1"
            })
    void aFamilyCostsWhatItDoesUnderThePlainCost(String type) {
        Trial scored = run(CLOUDS, "--type " + type);
        Trial plain = run(CLOUDS, "--k 3 --type " + type);

        assertThat(scored.labels()).isEqualTo(plain.labels());
        assertThat((double) best(scored, "Cost")).isCloseTo((double) best(plain, "Cost"), within(1e-10));
        assertThat(scored.numbers("model-covariances", "x2"))
                .containsExactly(plain.numbers("model-covariances", "x2"), within(1e-10));
        assertThat(plain.columnNames("partition")).containsExactly("Cluster");
    }

    @Test
    void twoGroupsThatTouchInASmallTableAreNearlyAlwaysToldApart() {
        long found = IntStream.range(0, 20)
                .mapToObj(seed -> run(Clouds.around(seed, 100, 2, 2, 2.3), ""))
                .filter(trial -> trial.result().clusterCount() == 2)
                .count();

        assertThat(found).isGreaterThanOrEqualTo(18);
    }

    @Test
    void oneClusterHasThePenaltyOfSchwarz() {
        Trial trial = run(Clouds.around(3, 100, 3, 1, 0), "--type all");

        assertThat((double) best(trial, "Score") - (double) best(trial, "Cost"))
                .isCloseTo(9 * Math.log(100) / 200, within(1e-12));
        assertThat(trial.result().summary()).contains("No groups were found");
    }

    @ParameterizedTest
    @CsvSource({"shared,11,2", "spherical,11,3", "aligned,15,0", "all,17,9"})
    void thePenaltyIsThatOfTheManual(String shape, int parameters, int relieved) {
        Trial trial = run(CLOUDS, "--select bic --k 3 --shape " + shape);

        assertThat((double) best(trial, "Penalty"))
                .isCloseTo(((parameters + 2) * Math.log(150) - relieved * Math.log(3)) / 300, within(1e-12));
    }

    /** Evenly spread variables, after a first that the given distance parts into two Gaussian groups unless it is 0. */
    private static Matrix flat(int rowCount, int columnCount, double distance) {
        SplittableRandom random = new SplittableRandom(rowCount);
        double[][] columns = new double[columnCount][];
        Arrays.setAll(columns, column -> random.doubles(rowCount).toArray());
        if (distance > 0) {
            Arrays.setAll(columns[0], row -> row % 2 * distance + random.nextGaussian());
        }
        return Matrix.ofColumns(columns);
    }

    @ParameterizedTest
    @CsvSource({"300,1", "400,2", "2000,3", "12000,2"})
    void warnsWhenItSlicesAnEvenCloud(int rowCount, int columnCount) {
        Trial trial = run(flat(rowCount, columnCount, 0), "");

        assertThat(trial.warnings()).anyMatch(warning -> warning.contains("slices of one cloud"));
    }

    @Test
    void groupsBesideEvenColumnsAreNotCalledSlices() {
        Trial trial = run(flat(200, 6, 7), "");

        assertThat(trial.labels()).isEqualTo(names(200, row -> row % 2));
        assertThat(trial.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {40, 300, 1e9})
    void farRowsAreNamedAndLeaveTheClustersAsTheyAre(double distance) {
        double[][] rows = Arrays.copyOf(CLOUDS.toRows(), 154);
        for (int far = 0; far < 4; far++) {
            rows[150 + far] = new double[] {20 + distance * Math.cos(far), 20 + distance * Math.sin(far)};
        }

        Trial trial = run(Matrix.ofRows(rows), "");

        assertThat(trial.result().clusterCount()).isEqualTo(3);
        assertThat(trial.labels().subList(0, 150)).isEqualTo(names(150, row -> row % 3));
        assertThat(trial.cells("partition", "Outlier"))
                .isEqualTo(IntStream.range(0, 154).mapToObj(row -> row >= 150).toList());
        assertThat(trial.numbers("model-covariances", "x1")[0]).isLessThan(1.5);
        assertThat(trial.warnings()).singleElement().asString().contains("4 rows", "r151");
    }

    @Test
    void surveyAnswersDoNotSplitByAnswer() {
        double[][] rows = Clouds.around(4, 300, 3, 1, 0).toRows();
        Arrays.stream(rows).forEach(row -> Arrays.setAll(row, column -> Math.rint(0.7 * row[column])));

        assertThat(run(Matrix.ofRows(rows), "").result().clusterCount()).isOne();
    }

    @Test
    void aLargeTableIsSearchedOnASampleAndFinishedOnAll() {
        Trial trial = run(Clouds.around(6, 12_000, 2, 2, 30), "--select bic --max-k 3 --shape spherical");

        assertThat(trial.notes()).singleElement().asString().contains("sample of 10000 rows");
        assertThat(trial.labels()).isEqualTo(names(12_000, row -> row % 2));
        assertThat(rule(trial).gaussians().get(0).mean()[0]).isCloseTo(trial.numbers("centers", "x1")[0], within(1e-9));
        Trial plain = run(Clouds.around(6, 12_000, 2, 2, 30), "--k 2 --type spherical --starts 1");
        assertThat((double) best(trial, "Cost")).isCloseTo((double) best(plain, "Cost"), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--k 2 --type diagonal", "--k 2 --type spherical"})
    void aWideTableGetsVariancesOnly(String options) {
        Trial trial = run(Clouds.around(7, 16, 600, 2, 12), options);

        assertThat(trial.labels()).isEqualTo(names(16, row -> row % 2));
        assertThat(trial.columnNames("covariances")).containsExactly("Cluster", "Variable", "Variance");
        assertThat(trial.numbers("model-covariances", "Variance")).hasSize(1_200);
        assertThat(rule(trial).gaussians().get(0).covariance()).isNull();
        assertThat(trial.notes().stream().anyMatch(note -> note.contains("only spherical and diagonal")))
                .isEqualTo(options.isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--k 3", "--k 3 --type diagonal"})
    void anUnrelatedCategoryDecidesNothingAndStaysOutOfTheCovariances(String options) {
        String[] colours = IntStream.range(0, 150)
                .mapToObj(row -> row / 3 % 2 == 0 ? "red" : "blue")
                .toArray(String[]::new);

        Trial trial =
                Trial.run(CEC, TestTable.of(CLOUDS).withTexts("colour", colours), "--categorical colour " + options);

        assertThat(trial.labels()).isEqualTo(names(150, row -> row % 3));
        assertThat(trial.warnings()).isEmpty();
        assertThat(trial.columnNames("covariances")).containsExactly("Cluster", "Variable", "x1", "x2");
        assertThat(trial.numbers("covariances", "x1"))
                .containsExactly(run(CLOUDS, "--k 3").numbers("covariances", "x1"), within(1e-9));
    }

    @Test
    void onPrincipalAxesTheCovariancesAreThoseOfTheAxes() {
        Trial trial = run(Clouds.around(8, 90, 6, 1, 0), "--axes 2 --shape all");

        assertThat(trial.cells("covariances", "Variable")).containsExactly("Axis 1", "Axis 2");
        assertThat(trial.numbers("covariances", "Axis 1")[1]).isCloseTo(0, within(1e-9));
    }

    @Test
    void numbersBySize() {
        Matrix data = CLOUDS.selectRows(
                IntStream.range(0, 150).filter(row -> row % 3 > 0 || row < 60).toArray());

        Trial trial = run(data, "--number-by size");

        assertThat(trial.numbers("size", "Size")).containsExactly(50, 50, 20);
        assertThat(rule(trial).gaussians().get(2).mean()[0]).isCloseTo(trial.numbers("centers", "x1")[2], within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --select bic --max-k 2 | Raise --max-k
            --keep-removed | --keep-removed has no effect
            --k 3 --split-depth 2 | --split-depth has no effect
            --k 3 --init kkz --starts 4 | --starts has no effect
            --min-size 60% | room for only 1 cluster
            """)
    void warns(String options, String warning) {
        assertThat(run(CLOUDS, options).warnings()).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --select bic --split | cannot be used with --select bic
            --select cost --shape shared | --shape needs --select bic
            --shape shared --type all | cannot be used together
            --select bic --k 40 | room for only 21 clusters
            --select bic --min-k 30 | is above --max-k (20)
            --axes 1 --type eigenvalues --param 1 | needs plain numbers
            """)
    void refuses(String options, String reason) {
        assertThatThrownBy(() -> run(CLOUDS, options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }
}
