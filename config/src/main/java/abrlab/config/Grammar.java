package abrlab.config;

import java.util.List;

/** All the kinds of mapping in one kind of file. */
public record Grammar(List<Shape> shapes) {
    public static Grammar of(Shape... shapes) {
        return new Grammar(List.of(shapes));
    }

    String explainUnknown(String key, Shape within) {
        List<String> homes = shapes.stream()
                .filter(shape -> shape.keys().contains(key))
                .map(Shape::title)
                .toList();
        if (homes.isEmpty()) {
            return "unknown key '" + key + "' in " + within.title() + Suggestions.orList(key, within.keys());
        }
        return "'" + key + "' does not belong in " + within.title() + " but in " + String.join(" or ", homes)
                + "; check the indentation";
    }
}
