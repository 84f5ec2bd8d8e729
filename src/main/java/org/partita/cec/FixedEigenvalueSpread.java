package org.partita.cec;

import org.partita.data.linalg.Spectrum;

/**
 * Σ sᵢ / λᵢ, with the eigenvalues s of M and the given λ both sorted. Trying a row takes O(p²), by the {@link
 * SecularEquation}; only moving one decomposes M again.
 */
final class FixedEigenvalueSpread implements Spread {
    private final Sums sums;
    private final double[] variances;
    private final SecularEquation equation;
    private Spectrum spectrum;

    /** @param variances λ, rising */
    FixedEigenvalueSpread(Sums sums, double[] variances) {
        this.sums = sums;
        this.variances = variances;
        equation = new SecularEquation(variances.length);
        spectrum = Spectrum.of(sums.matrix());
    }

    @Override
    public double value() {
        return weighed(spectrum.values());
    }

    @Override
    public double change(double[] deviation, double weight, double limit) {
        return weighed(equation.shifts(spectrum, deviation, weight));
    }

    private double weighed(double[] values) {
        double sum = 0;
        for (int axis = 0; axis < values.length; axis++) {
            sum += values[axis] / variances[axis];
        }
        return sum;
    }

    /** The eigenvalues rise by weight · |d|² in all, which costs least on the longest axis. */
    @Override
    public Floor floor() {
        return Floor.linear(variances[variances.length - 1]);
    }

    @Override
    public void update(double[] deviation, double weight) {
        sums.update(deviation, weight);
        spectrum = Spectrum.of(sums.matrix());
    }
}
