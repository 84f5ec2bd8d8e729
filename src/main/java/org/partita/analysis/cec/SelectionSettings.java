package org.partita.analysis.cec;

import java.util.List;
import org.partita.analysis.CommonOptions;
import org.partita.analysis.Option;
import org.partita.cec.selection.Shape;

/** The options on finding the number of clusters and their family. */
public final class SelectionSettings {
    public static final Option<Selection> SELECT = Option.choice(
                    "select",
                    "Number and shape of the clusters",
                    "Whether Partita finds them, or starts from yours. Default: it finds them, unless a number of"
                            + " clusters, a range, starting centers or splitting is asked for.",
                    List.of(Selection.values()))
            .label(
                    Selection.BIC,
                    "Find them (BIC)",
                    "Compares numbers of clusters and shapes, and charges each for what it must estimate. The answer can be one cluster.")
            .label(
                    Selection.COST,
                    "Start from mine (plain cost)",
                    "Removes the clusters that fall under the minimum size, as R's CEC does. It keeps chance clusters on small tables.");

    public static final Option<Shape> SHAPE = Option.choice(
                    "shape",
                    "Shape of the clusters",
                    "The one family to use when finding the number of clusters. Default: the best of all that the"
                            + " table has enough rows for.",
                    List.of(Shape.values()))
            .label(Shape.SHARED_SPHERICAL, "Balls of one size (shared-spherical)", "")
            .label(Shape.SPHERICAL, "Balls, each of its own size (spherical)", "")
            .label(
                    Shape.SHARED_DIAGONAL,
                    "Upright ellipsoids of one shape and size (shared-diagonal)",
                    "Upright means that no variables correlate within a cluster.")
            .label(Shape.SCALED_DIAGONAL, "Upright ellipsoids of one shape, each of its own size (scaled-diagonal)", "")
            .label(Shape.DIAGONAL, "Upright ellipsoids, each of its own shape (diagonal)", "")
            .label(Shape.SHARED, "Tilted ellipsoids of one shape and size (shared)", "")
            .label(Shape.SCALED, "Tilted ellipsoids of one shape, each of its own size (scaled)", "")
            .label(Shape.ALIGNED, "Tilted ellipsoids with the same axes, each of its own shape (aligned)", "")
            .label(Shape.ALL, "Tilted ellipsoids, each of its own shape (all)", "");

    public static final Option<Integer> MAX_K = CommonOptions.MAX_K.orElse(20);

    private SelectionSettings() {}
}
