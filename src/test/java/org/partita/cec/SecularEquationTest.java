package org.partita.cec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.partita.data.linalg.Spectrum;

class SecularEquationTest {
    /** Drawn from a few values, eigenvalues repeat or nearly do, and coordinates vanish or nearly do. */
    private static final double[] EIGENVALUES = {0, 1, 1, 1 + 1e-13, 1 + 1e-7, 2, 2.5, 40};

    private static final double[] COORDINATES = {0, 0, 1e-9, 1e-4, 0.3, 1, -1, 5};

    @Property(tries = 2000, seed = "9")
    void agreesWithADecomposition(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int dimension, @ForAll boolean joining) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] values = draw(EIGENVALUES, dimension, random);
        Arrays.sort(values);
        RealVector deviation = MatrixUtils.createRealVector(draw(COORDINATES, dimension, random));
        double weight = joining ? 1 : -1.25;
        Spectrum spectrum = new Spectrum(
                values, MatrixUtils.createRealIdentityMatrix(dimension).getData());

        double[] shifted = new SecularEquation(dimension).shifts(spectrum, deviation.toArray(), weight);

        Arrays.setAll(shifted, rank -> values[rank] + shifted[rank]);
        RealMatrix changed = MatrixUtils.createRealDiagonalMatrix(values)
                .add(deviation.outerProduct(deviation).scalarMultiply(weight));
        double[] expected = Arrays.stream(new EigenDecomposition(changed).getRealEigenvalues())
                .sorted()
                .toArray();
        assertThat(shifted).containsExactly(expected, within(1e-10));
    }

    private static double[] draw(double[] pool, int count, SplittableRandom random) {
        return random.ints(count, 0, pool.length)
                .mapToDouble(index -> pool[index])
                .toArray();
    }
}
