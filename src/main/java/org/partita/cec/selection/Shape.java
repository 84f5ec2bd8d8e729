package org.partita.cec.selection;

/**
 * The families that need no parameter: a form of covariance, and how much of it the clusters share. They are nine of
 * the models of G. Celeux and G. Govaert, "Gaussian parsimonious clustering models", Pattern Recognition 28, 1995.
 */
public enum Shape implements MixtureFamily {
    SHARED_SPHERICAL("shared-spherical", Form.BALL, Sharing.EVERYTHING),
    SPHERICAL("spherical", Form.BALL, Sharing.NOTHING),
    SHARED_DIAGONAL("shared-diagonal", Form.UPRIGHT, Sharing.EVERYTHING),
    SCALED_DIAGONAL("scaled-diagonal", Form.UPRIGHT, Sharing.PROPORTIONS),
    DIAGONAL("diagonal", Form.UPRIGHT, Sharing.NOTHING),
    SHARED("shared", Form.TILTED, Sharing.EVERYTHING),
    SCALED("scaled", Form.TILTED, Sharing.PROPORTIONS),
    ALIGNED("aligned", Form.TILTED, Sharing.AXES),
    ALL("all", Form.TILTED, Sharing.NOTHING);

    /** A multiple of the identity, a diagonal matrix, or any. */
    enum Form {
        BALL,
        UPRIGHT,
        TILTED
    }

    /** Whether the clusters' covariances are equal, multiples of one matrix, alike only in their axes, or unrelated. */
    enum Sharing {
        EVERYTHING,
        PROPORTIONS,
        AXES,
        NOTHING
    }

    private static final int FEWEST_FOR_A_VOLUME = 3;
    private static final int FEWEST_FOR_VARIANCES = 6;

    private final String id;
    private final Form form;
    private final Sharing sharing;

    Shape(String id, Form form, Sharing sharing) {
        this.id = id;
        this.form = form;
        this.sharing = sharing;
    }

    @Override
    public String id() {
        return id;
    }

    /** Whether it measures plain distances, and so depends on the variables' units. */
    public boolean isBall() {
        return form == Form.BALL;
    }

    Form form() {
        return form;
    }

    Sharing sharing() {
        return sharing;
    }

    @Override
    public long ownParameters(int dimension) {
        return switch (sharing) {
            case EVERYTHING -> 0;
            case PROPORTIONS -> 1;
            case AXES -> dimension;
            case NOTHING -> perCovariance(dimension);
        };
    }

    @Override
    public long sharedParameters(int dimension) {
        return perCovariance(dimension) - ownParameters(dimension);
    }

    private long perCovariance(int dimension) {
        return switch (form) {
            case BALL -> 1;
            case UPRIGHT -> dimension;
            case TILTED -> dimension * (dimension + 1L) / 2;
        };
    }

    /** A search can always find p + 1 rows that nearly lie in a plane, whose cost no penalty would make up for. */
    @Override
    public int fewestRows(int dimension) {
        return switch (this) {
            case SHARED_SPHERICAL, SHARED_DIAGONAL, SHARED -> 1;
            case SPHERICAL, SCALED_DIAGONAL, SCALED -> FEWEST_FOR_A_VOLUME;
            case DIAGONAL -> FEWEST_FOR_VARIANCES;
            case ALIGNED -> dimension + FEWEST_FOR_VARIANCES;
            case ALL -> 2 * dimension + FEWEST_FOR_VARIANCES;
        };
    }

    @Override
    public boolean usesCrossProducts() {
        return form == Form.TILTED;
    }
}
