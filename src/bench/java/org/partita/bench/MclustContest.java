package org.partita.bench;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** {@code cec} beside R's {@code Mclust}, both with no options, on tables whose groups are known. Each runs once. */
final class MclustContest {
    private static final List<String> HEADINGS = List.of(
            "Table",
            "Groups",
            "mclust's K",
            "Its adjusted Rand",
            "Its time",
            "Partita's K",
            "Its adjusted Rand",
            "Its time",
            "Ratio");

    private static final List<String> LABELLED = List.of(
            "iris",
            "banknote",
            "thyroid",
            "diabetes",
            "crabs",
            "wine",
            "hepta",
            "tetra",
            "engytime",
            "lsun",
            "x1",
            "x3",
            "z2",
            "dense",
            "one-gaussian");

    /**
     * Of the series of mixtures; none is among those with which the score was chosen. The programs' indices differ by
     * about 0.08 on a table, so it takes hundreds to tell their means apart.
     */
    private static final List<Long> SEEDS = LongStream.concat(LongStream.of(3), LongStream.rangeClosed(201, 229))
            .boxed()
            .toList();

    /** Rows times columns squared. Each larger table would take mclust longer than a dozen others. */
    private static final int MOST_WORK = 130_000;

    private static final Path SCRIPT = Path.of(System.getProperty("partita.peers", "src/bench/peers"), "mclust.R");

    /** One program's result on one table. */
    private record Entry(int clusterCount, boolean right, double adjustedRand, double seconds) {
        static Entry of(LabelledTable table, String[] labels, double seconds) {
            int found = (int) Stream.of(labels).distinct().count();
            return new Entry(found, found == table.groupCount(), table.adjustedRand(labels), seconds);
        }
    }

    /** Empty without the public data. */
    @FunctionalInterface
    private interface Loader {
        Optional<LabelledTable> load(Part.Setup setup) throws IOException;
    }

    private final List<Entry> ours = new ArrayList<>();
    private final List<Entry> theirs = new ArrayList<>();

    private MclustContest() {}

    static Part onLabelledTables() {
        MclustContest contest = new MclustContest();
        return contest.part(
                "Finding K in labelled tables",
                LABELLED.stream().map(name -> contest.new Round(name, setup -> read(name, setup))));
    }

    static Part onGeneratedMixtures() {
        MclustContest contest = new MclustContest();
        return contest.part(
                "Finding K in generated mixtures",
                SEEDS.stream()
                        .flatMap(seed -> KnownMixture.series(seed).stream())
                        .filter(recipe -> recipe.rows() * recipe.columns() * recipe.columns() <= MOST_WORK)
                        .map(KnownMixture::generate)
                        .map(table -> contest.new Round(table.name(), setup -> Optional.of(table))));
    }

    private Part part(String title, Stream<Round> rounds) {
        return new Part(
                title,
                HEADINGS,
                Stream.concat(rounds, Stream.<Part.Row>of(new Totals())).toList());
    }

    private static Optional<LabelledTable> read(String name, Part.Setup setup) throws IOException {
        Path folder = setup.publicData();
        return folder == null
                ? Optional.empty()
                : Optional.of(LabelledTable.read(folder.resolve("labelled").resolve(name + ".csv")));
    }

    private static Entry partita(LabelledTable table) {
        Command command = Command.parse(List.of("cec"), new ArraySource(table.columns()));
        long start = System.nanoTime();
        String[] labels = table.clustersIn(command.run());
        return Entry.of(table, labels, Figures.secondsSince(start));
    }

    /** Empty if R or the package is not installed. */
    private static Optional<Entry> mclust(LabelledTable table, Path scratch) throws IOException, InterruptedException {
        DataFile data = DataFile.write(table.columns(), scratch.resolve("data"));
        Process process;
        try {
            process = new ProcessBuilder(
                            "Rscript", SCRIPT.toString(), data.path().toString(), Integer.toString(data.rows()))
                    .redirectError(Redirect.INHERIT)
                    .start();
        } catch (IOException notInstalled) {
            return Optional.empty();
        }
        List<String> lines = process.inputReader().lines().toList();
        return process.waitFor() != 0
                ? Optional.empty()
                : Optional.of(Entry.of(
                        table, lines.stream().skip(1).toArray(String[]::new), Double.parseDouble(lines.get(0))));
    }

    private static double seconds(List<Entry> entries) {
        return entries.stream().mapToDouble(Entry::seconds).sum();
    }

    /** Of one table the K, and of several how often it was right. */
    private static Stream<String> cells(List<Entry> entries, boolean total) {
        if (entries.isEmpty()) {
            return Stream.of("", "", "");
        }
        double mean =
                entries.stream().mapToDouble(Entry::adjustedRand).average().orElseThrow();
        return Stream.of(
                total
                        ? entries.stream().filter(Entry::right).count() + " right"
                        : Integer.toString(entries.get(0).clusterCount()),
                String.format(Locale.ROOT, "%.3f", mean),
                Figures.time(seconds(entries)));
    }

    private static List<String> row(String first, List<Entry> peer, List<Entry> own, boolean total) {
        String ratio = peer.isEmpty() ? "" : Figures.ratio(seconds(peer) / seconds(own));
        return Stream.of(Stream.of(first), cells(peer, total), cells(own, total), Stream.of(ratio))
                .flatMap(cells -> cells)
                .toList();
    }

    private final class Round implements Part.Row {
        private final String name;
        private final Loader loader;

        Round(String name, Loader loader) {
            this.name = name;
            this.loader = loader;
        }

        @Override
        public String name(Part.Setup setup) {
            return name;
        }

        @Override
        public List<String> measure(Part.Setup setup) throws IOException, InterruptedException {
            Optional<LabelledTable> loaded = loader.load(setup);
            if (loaded.isEmpty()) {
                return List.of("needs --data");
            }
            LabelledTable table = loaded.get();
            if (ours.isEmpty()) {
                Trial.warmUp(() -> partita(table).seconds());
            }
            Entry own = partita(table);
            Optional<Entry> peer = setup.withPeers() ? mclust(table, setup.scratch()) : Optional.empty();
            ours.add(own);
            peer.ifPresent(theirs::add);
            return row(Integer.toString(table.groupCount()), peer.stream().toList(), List.of(own), false);
        }
    }

    private final class Totals implements Part.Row {
        @Override
        public String name(Part.Setup setup) {
            return "All, with the mean index";
        }

        @Override
        public List<String> measure(Part.Setup setup) {
            return row(ours.size() + " tables", theirs, ours, true);
        }
    }
}
