package org.partita.data.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.partita.data.Matrix;
import org.partita.data.run.Job;

class SpectrumTest {
    @Property(tries = 500, seed = "3")
    void rebuildsTheScatterOfColumnsInAnyUnits(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 6) int dimension,
            @ForAll @IntRange(max = 120) int orders) {
        SplittableRandom random = new SplittableRandom(seed);
        int rowCount = 2 + random.nextInt(10);
        double[][] columns = random.ints(dimension, -orders, orders + 1)
                .mapToObj(order ->
                        random.doubles(rowCount, 0, Math.pow(10, order)).toArray())
                .toArray(double[][]::new);
        double[][] sums = Scatter.of(Matrix.ofColumns(columns), Job.silent(1)).sums();
        double trace =
                IntStream.range(0, dimension).mapToDouble(i -> sums[i][i]).sum();

        Spectrum spectrum = Spectrum.of(sums);

        assertThat(spectrum.values()).isSorted();
        double[][] rebuilt = spectrum.withValues(spectrum.values());
        for (int row = 0; row < dimension; row++) {
            assertThat(rebuilt[row]).containsExactly(sums[row], within(1e-13 * trace));
        }
    }
}
