package abrlab.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A seeded network with cycles, up to 80 sessions in both directions, and some finite demands. */
final class RandomNetwork {
    static final double TRM_S = 0.02;

    final Random random;
    final int switches;
    final List<List<Integer>> links = new ArrayList<>();
    final List<String> sessions = new ArrayList<>();
    private final List<String> linkLines = new ArrayList<>();

    RandomNetwork(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        switches = 3 + random.nextInt(8);
        for (int node = 1; node < switches; node++) {
            addLink(random.nextInt(node), node);
        }
        for (int extra = 1 + random.nextInt(switches); extra > 0; extra--) {
            addLink(random.nextInt(switches), random.nextInt(switches));
        }
        for (int count = 2 + random.nextInt(79); count > 0; count--) {
            String demand = random.nextInt(4) == 0 ? ", demand: " + (50 + random.nextInt(3000)) + "cps" : "";
            String icr = random.nextInt(10) == 0 ? ", icr: " + random.nextInt(50) + "cps" : "";
            String nrm = random.nextInt(5) == 0 ? ", nrm: " + (2 << random.nextInt(7)) : "";
            sessions.add(
                    "name: s" + sessions.size() + ", path: " + walk(random.nextInt(switches)) + demand + icr + nrm);
        }
    }

    /** Few different speeds, so that links often tie. The gap above the capacity holds 80 sessions' timer cells. */
    private void addLink(int one, int other) {
        List<Integer> pair = List.of(Math.min(one, other), Math.max(one, other));
        if (one != other && !links.contains(pair)) {
            links.add(pair);
            int capacity = random.nextBoolean() ? 5000 * (1 + random.nextInt(4)) : 4000 + random.nextInt(16_000);
            linkLines.add("{between: " + pair + ", rate: " + (capacity + 5000) + "cps, capacity: " + capacity
                    + "cps, delay: " + random.nextInt(4000) + "us}");
        }
    }

    /** A path that need not be the shortest. */
    List<Integer> walk(int start) {
        List<Integer> path = new ArrayList<>(List.of(start));
        for (int hops = 1 + random.nextInt(5); hops > 0; hops--) {
            List<Integer> onward = neighbours(path.get(path.size() - 1)).stream()
                    .filter(node -> !path.contains(node))
                    .toList();
            if (!onward.isEmpty()) {
                path.add(onward.get(random.nextInt(onward.size())));
            }
        }
        return path;
    }

    List<Integer> neighbours(int node) {
        return links.stream()
                .filter(link -> link.contains(node))
                .map(link -> link.get(0) + link.get(1) - node)
                .toList();
    }

    String yaml(long durationNanos, List<String> events) {
        return "duration: " + durationNanos + "ns\nseed: " + switches + "\ntrm: " + TRM_S + "s\nswitches: "
                + IntStream.range(0, switches).boxed().toList() + "\nlinks: " + linkLines + "\nsessions: "
                + sessions.stream().map(keys -> "{" + keys + "}").toList() + "\nevents: " + events + "\n";
    }
}
