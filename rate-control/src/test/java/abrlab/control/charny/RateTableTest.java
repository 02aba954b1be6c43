package abrlab.control.charny;

import static org.assertj.core.api.Assertions.assertThat;

import abrlab.codec.Rates;
import abrlab.control.Flow;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RateTableTest {
    /** The fill, written as it is defined. */
    private static final class Definition {
        private final int[] weights;
        private final Set<Integer> known = new HashSet<>();
        private final Map<Integer, Long> marked = new HashMap<>();
        private long capacity;

        Definition(long capacity, List<Flow> flows) {
            this.capacity = capacity;
            weights = flows.stream().mapToInt(RateTable::weightOf).toArray();
        }

        long fill() {
            if (known.isEmpty()) {
                return capacity;
            }
            long left = capacity * RateTable.FORWARD_WEIGHT;
            long weight = known.stream().mapToLong(flow -> weights[flow]).sum();
            int remaining = known.size();
            List<Integer> order = marked.keySet().stream()
                    .sorted(Comparator.<Integer, Long>comparing(marked::get).thenComparing(flow -> weights[flow]))
                    .toList();
            for (int flow : order) {
                if (marked.get(flow) >= left / weight || remaining == 1) {
                    break;
                }
                left -= weights[flow] * marked.get(flow);
                weight -= weights[flow];
                remaining--;
            }
            long advertised = Math.min(Rates.MAX, left / weight);
            marked.values().removeIf(rate -> rate > advertised);
            return advertised;
        }
    }

    /** Tiny capacities make rounding decide nearly every step; the greatest one would show an overflow. */
    @ParameterizedTest
    @ValueSource(longs = {7, 60, 1000, 20_000 * 1024, 4_000_000_000L * 1024})
    void agreesWithTheDefinitionAfterEveryStep(long capacity) {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            List<Flow> flows = IntStream.range(0, 1 + random.nextInt(24))
                    .mapToObj(unused -> new Flow(random.nextInt(3) == 0, 1 << random.nextInt(11)))
                    .toList();
            RateTable table = new RateTable(capacity, flows);
            Definition definition = new Definition(capacity, flows);
            for (int step = 0; step < 600; step++) {
                change(random, table, definition, random.nextInt(flows.size()), capacity);
                assertThat(table.advertisedRate())
                        .as("seed %d, step %d", seed, step)
                        .isEqualTo(definition.fill());
                assertThat(IntStream.range(0, flows.size())
                                .filter(table::isMarked)
                                .boxed()
                                .collect(Collectors.toSet()))
                        .isEqualTo(definition.marked.keySet());
                assertThat(table.markedCount()).isEqualTo(definition.marked.size());
            }
        }
    }

    private static void change(Random random, RateTable table, Definition definition, int flow, long capacity) {
        int choice = random.nextInt(20);
        if (definition.known.add(flow)) {
            table.add(flow);
        } else if (choice == 0) {
            table.remove(flow);
            definition.known.remove(flow);
            definition.marked.remove(flow);
        } else if (choice == 1) {
            definition.capacity = 1 + random.nextLong(capacity);
            table.setCapacity(definition.capacity);
        } else {
            long advertised = table.advertisedRate();
            long rate = choice < 14 ? Math.max(0, advertised - random.nextInt(4)) : random.nextLong(advertised + 1);
            table.mark(flow, rate);
            definition.marked.put(flow, rate);
        }
    }

    @Test
    void remembersMarksAsInTheThesisExample() {
        RateTable table = new RateTable(Rates.fromCps(6), Collections.nCopies(3, new Flow(false, 32)));
        IntStream.range(0, 3).forEach(table::add);
        table.mark(0, Rates.fromCps(1));
        assertThat(table.advertisedRate()).isEqualTo(Rates.fromCps(2.5));
        table.mark(1, Rates.fromCps(1));
        assertThat(table.advertisedRate()).isEqualTo(Rates.fromCps(4));
    }
}
