package org.partita.cec;

import java.util.Arrays;
import java.util.function.Supplier;
import org.partita.data.linalg.Covariance;
import org.partita.data.linalg.Spectrum;
import org.partita.data.linalg.Whitener;
import org.partita.prepare.Scaling;

/**
 * A set of Gaussians, of which a cluster is coded with the one that suits it best. With m rows and the value v of
 * their {@link Spread}, the cross-entropy H is given by
 *
 * <ul>
 *   <li>2H = p ln(2πe / m) + v, where the covariance is estimated and v is the log determinant of m times it;
 *   <li>2H = p ln 2π + ln det C + v / m, where its determinant is fixed and v sums squared Mahalanobis distances.
 * </ul>
 */
public final class Family {
    private static final double LOG_TWO_PI = Math.log(2 * Math.PI);

    private final FamilyType type;
    private final double[] parameter;
    private final int dimension;

    /** The part of H that no row can change. */
    private final double constantEntropy;

    /**
     * @param parameter empty where the type takes none; a matrix row by row
     * @throws org.partita.data.InputException if the parameter does not suit the type and the number of variables
     */
    public Family(FamilyType type, double[] parameter, int dimension) {
        FamilyParameters.check(type, parameter, dimension);
        this.type = type;
        this.parameter = parameter.clone();
        this.dimension = dimension;
        if (type == FamilyType.FIXED_EIGENVALUES) {
            Arrays.sort(this.parameter);
        }
        constantEntropy = (dimension * LOG_TWO_PI + (type.hasFixedVolume() ? fixedLogDeterminant() : dimension)) / 2;
    }

    private double fixedLogDeterminant() {
        return switch (type) {
            case FIXED_RADIUS -> dimension * Math.log(parameter[0]);
            case FIXED_COVARIANCE -> Whitener.of(fixedCovariance(), 0).logDeterminant();
            default -> Arrays.stream(parameter).map(Math::log).sum();
        };
    }

    private double[][] fixedCovariance() {
        return FamilyParameters.square(parameter, dimension);
    }

    public FamilyType type() {
        return type;
    }

    /** This family on the variables with the given indices. */
    public Family reduce(int[] kept) {
        return new Family(type, FamilyParameters.reduce(type, parameter, dimension, kept), kept.length);
    }

    /** This family for scaled data. A fixed mean is a point, and moves with the data; variances are taken as they are. */
    public Family scaled(Scaling scaling) {
        if (type != FamilyType.FIXED_MEAN) {
            return this;
        }
        double[] mean = new double[dimension];
        Arrays.setAll(mean, variable -> scaling.apply(variable, parameter[variable]));
        return new Family(type, mean, dimension);
    }

    /** The model's mean, for a cluster with the given one. */
    public double[] modelMean(double[] mean) {
        return type == FamilyType.FIXED_MEAN ? parameter.clone() : mean;
    }

    /** @param sums about the model's mean; the spread may keep and change them */
    Spread spread(Sums sums) {
        return switch (type) {
            case ALL, FIXED_MEAN -> new FullSpread(sums);
            case SPHERICAL -> new SphericalSpread(sums);
            case DIAGONAL -> new DiagonalSpread(sums);
            case FIXED_RADIUS -> new FixedRadiusSpread(sums, parameter[0]);
            case FIXED_COVARIANCE -> new FixedCovarianceSpread(sums, fixedCovariance());
            case FIXED_EIGENVALUES -> new FixedEigenvalueSpread(sums, parameter);
        };
    }

    /** @param sums about the model's mean */
    Covariance modelCovariance(Sums sums) {
        return switch (type) {
            case ALL, FIXED_MEAN -> Covariance.Full.of(sums.covariance());
            case DIAGONAL -> new Covariance.Diagonal(sums.variances());
            case SPHERICAL -> Covariance.Diagonal.ofEqual(sums.trace() / sums.size() / dimension, dimension);
            case FIXED_RADIUS, FIXED_COVARIANCE, FIXED_EIGENVALUES -> givenCovariance(sums::matrix);
        };
    }

    /**
     * The model's covariance, for a family of fixed volume.
     *
     * @param scatter any multiple of the cluster's covariance, along whose axes given eigenvalues are laid
     */
    public Covariance givenCovariance(Supplier<double[][]> scatter) {
        return switch (type) {
            case FIXED_RADIUS -> Covariance.Diagonal.ofEqual(parameter[0], dimension);
            case FIXED_COVARIANCE -> Covariance.Full.of(fixedCovariance());
            case FIXED_EIGENVALUES ->
                Covariance.Full.of(Spectrum.of(scatter.get()).withValues(parameter));
            default -> throw new IllegalStateException(type + " estimates its covariance");
        };
    }

    /** m (H − ln m). Summed over the clusters, divided by n and added to ln n, this is the cost of a partition. */
    double cost(int size, double spread) {
        double sizeExponent = type.hasFixedVolume() ? 1 : 1 + dimension / 2.0;
        return size * (constantEntropy - sizeExponent * Math.log(size)) + costPerSpread(size) * spread;
    }

    /** The slope of {@link #cost}, which is linear in the spread. */
    double costPerSpread(int size) {
        return type.hasFixedVolume() ? 0.5 : size / 2.0;
    }
}
