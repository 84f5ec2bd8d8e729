package org.partita.data.linalg;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/** The eigenvalues of a symmetric matrix, rising, each with its axis of unit length. */
public record Spectrum(double[] values, double[][] axes) {
    /** As a share of the largest entry, far below the rounding error of any eigenvalue. */
    private static final double NEGLIGIBLE = 1e-20;

    public static Spectrum of(double[][] matrix) {
        int dimension = matrix.length;
        double scale = largestEntry(matrix);
        // The library's thresholds are absolute, and it fails where squares of small entries underflow.
        double[][] scaled = new double[dimension][dimension];
        for (int row = 0; row < dimension; row++) {
            for (int column = 0; column < dimension; column++) {
                double entry = matrix[row][column] / scale;
                scaled[row][column] = Math.abs(entry) < NEGLIGIBLE ? 0 : entry;
            }
        }
        EigenDecomposition decomposition = new EigenDecomposition(new Array2DRowRealMatrix(scaled, false));
        double[] values = new double[dimension];
        double[][] axes = new double[dimension][];
        for (int axis = 0; axis < dimension; axis++) {
            values[axis] = scale * decomposition.getRealEigenvalue(dimension - 1 - axis);
            axes[axis] = decomposition.getEigenvector(dimension - 1 - axis).toArray();
        }
        return new Spectrum(values, axes);
    }

    private static double largestEntry(double[][] matrix) {
        double largest = Double.MIN_NORMAL;
        for (double[] row : matrix) {
            for (double entry : row) {
                largest = Math.max(largest, Math.abs(entry));
            }
        }
        return largest;
    }

    /** The matrix that has these axes and other eigenvalues. */
    public double[][] withValues(double[] replacements) {
        double[][] matrix = new double[axes.length][axes.length];
        for (int row = 0; row < axes.length; row++) {
            for (int axis = 0; axis < axes.length; axis++) {
                for (int column = 0; column < axes.length; column++) {
                    matrix[row][column] += replacements[axis] * (axes[axis][row] * axes[axis][column]);
                }
            }
        }
        return matrix;
    }
}
