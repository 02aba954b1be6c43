package abrlab.config;

import java.util.List;

/**
 * The keys that one kind of mapping may have.
 *
 * @param title how a message names it, such as "a link"
 */
public record Shape(String title, List<String> keys) {
    public static Shape of(String title, String... keys) {
        return new Shape(title, List.of(keys));
    }
}
