package abrlab.control;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** The algorithms on the class path. */
public final class Algorithms {
    public static final String DEFAULT = "charny";

    private Algorithms() {}

    /** In order of name. */
    public static List<AlgorithmProvider> all() {
        return ServiceLoader.load(AlgorithmProvider.class).stream()
                .map(ServiceLoader.Provider::get)
                .sorted(Comparator.comparing(AlgorithmProvider::name))
                .toList();
    }

    public static Optional<AlgorithmProvider> named(String name) {
        return all().stream()
                .filter(provider -> provider.name().equalsIgnoreCase(name))
                .findFirst();
    }
}
