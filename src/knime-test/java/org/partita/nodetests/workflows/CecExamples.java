package org.partita.nodetests.workflows;

import java.util.List;
import java.util.stream.IntStream;
import org.partita.nodetests.support.Data;
import org.partita.nodetests.support.Flow;
import org.partita.nodetests.support.Node;
import org.partita.nodetests.support.Nodes;
import org.partita.nodetests.support.Reference;

/** The workflows of Cross-Entropy Clustering. */
final class CecExamples {
    static final Example GEYSER =
            new Example("cross-entropy-geyser", """
            <h4>Cross-Entropy Clustering: what kinds of eruption does Old Faithful have?</h4>\
            <p>The clusters are tilted ellipses in two variables with different units, which the family <em>all</em> \
            takes as they are. A cluster under 10% of the rows is removed. Execute the node, open its view and move the \
            slider to watch the passes.</p>\
            <p>The second input gives the starting centers; disconnect it to let the node choose them. The last two outputs \
            are optional, and were added with the node's + button. The Cluster Assigner adds each cluster's \
            probability.</p>\
            <p>Data: R's faithful.</p>""", "the results against R's CEC", CecExamples::geyser);

    static final Example BY_SCORE = new Example(
            "cross-entropy-by-bic", """
            <h4>Cross-Entropy Clustering: how many groups are there?</h4>\
            <p>Nothing is set. The node compares 1 to 20 clusters of nine families, and finds the four groups \
            that were planted. Its view names the model and plots every score; the third output lists them.</p>\
            <p>Data: generated.</p>""", "the results against the groups that were planted", CecExamples::byScore);

    private CecExamples() {}

    private static void byScore(Flow flow) throws Exception {
        Node.Output points = flow.table(Data.clouds(120, 20, 4));
        Node clusters = flow.add(Nodes.CEC, points).label("Default settings");
        Node assigner = flow.add(Nodes.ASSIGNER, clusters.out(4), points).label("Most probable cluster");
        List<String> planted = IntStream.range(0, 120)
                .mapToObj(row -> "cluster_" + (row % 4 + 1))
                .toList();
        Reference.planted("partition", "Cluster", planted).check(flow, clusters.out(0), "partition");
        Reference.checkSame(flow, assigner.out(0), clusters.out(0), "Cluster");
    }

    private static void geyser(Flow flow) throws Exception {
        Node.Output eruptions = flow.table(Data.file("faithful.csv"));
        Node.Output centers = flow.table(Data.file("faithful-cec-all.csv"));
        centers.node().label("Starting centers");
        Node clusters = flow.addUnscaled(Nodes.CEC, eruptions)
                .label("Any ellipsoid, at least 10%")
                .set("minSize", "10%")
                .connect(1, centers)
                .addPort("Covariances")
                .addPort("Model covariances");
        flow.add(Nodes.ASSIGNER, clusters.out(4), eruptions).label("Highest share times density");
        Reference reference = Reference.of("cec", "faithful all");
        reference.check(flow, clusters.out(0), "partition");
        reference.check(flow, clusters.out(1), "size");
        reference.check(flow, clusters.out(3), "centers");
        reference.check(flow, clusters.out(5), "covariances");
        reference.check(flow, clusters.out(6), "model-covariances");
    }
}
