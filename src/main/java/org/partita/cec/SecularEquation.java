package org.partita.cec;

import org.partita.data.linalg.Spectrum;
import org.partita.data.linalg.Vectors;

/**
 * How the eigenvalues s of a symmetric matrix move when weight · ddᵀ is added to it, in O(p²) (Golub 1973). With z the
 * coordinates of √weight · d on the axes, the new eigenvalues are the roots of f(x) = 1 + Σ zⱼ² / (sⱼ − x), one from each
 * sᵢ up to the next. Between those two, f(x) is positive exactly if the root is below x, also where some z is 0 or
 * eigenvalues repeat, so bisection can stand behind Newton's method and no special cases are needed.
 */
final class SecularEquation {
    /** As a share of |z|², the sum of all shifts. */
    private static final double PRECISION = 1e-13;

    private static final int MOST_STEPS = 100;

    private final double[] poles;
    private final double[] masses;
    private final double[] shifts;

    SecularEquation(int dimension) {
        poles = new double[dimension];
        masses = new double[dimension];
        shifts = new double[dimension];
    }

    /** Each new eigenvalue minus the old one of the same rank, in an array that the next call reuses. */
    double[] shifts(Spectrum spectrum, double[] deviation, double weight) {
        // Subtracting from a matrix is adding to its negative, whose eigenvalues are in the opposite order.
        double sign = Math.signum(weight);
        int last = poles.length - 1;
        double total = 0;
        for (int rank = 0; rank <= last; rank++) {
            int axis = sign > 0 ? rank : last - rank;
            double coordinate = Vectors.dot(spectrum.axes()[axis], deviation);
            poles[rank] = sign * spectrum.values()[axis];
            masses[rank] = Math.abs(weight) * coordinate * coordinate;
            total += masses[rank];
        }
        double remaining = total;
        for (int rank = 0; rank <= last; rank++) {
            double shift = rank == last ? remaining : root(rank, total);
            shifts[sign > 0 ? rank : last - rank] = sign * shift;
            remaining -= shift;
        }
        return shifts;
    }

    /** Solves t · f(sᵢ + t) = 0, which is free of the pole at sᵢ and nearly straight. */
    private double root(int rank, double total) {
        double tolerance = PRECISION * total;
        double low = 0;
        double high = Math.min(poles[rank + 1] - poles[rank], total);
        double shift = Math.min(Math.max(masses[rank], tolerance), high / 2);
        for (int step = 0; step < MOST_STEPS && high - low > tolerance; step++) {
            double others = 1;
            double othersSlope = 0;
            for (int other = 0; other < poles.length; other++) {
                if (other != rank) {
                    double inverseGap = 1 / (poles[other] - poles[rank] - shift);
                    others += masses[other] * inverseGap;
                    othersSlope += masses[other] * inverseGap * (shift * inverseGap);
                }
            }
            double residual = shift * others - masses[rank];
            double slope = others + othersSlope;
            double next = shift - residual / slope;
            if (others > 0 && Math.abs(next - shift) <= tolerance && Math.abs(residual) <= others * tolerance) {
                return next;
            }
            if (residual > 0) {
                high = shift;
            } else {
                low = shift;
            }
            shift = next > low && next < high ? next : (low + high) / 2;
        }
        return shift;
    }
}
