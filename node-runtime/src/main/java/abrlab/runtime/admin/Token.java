package abrlab.runtime.admin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The secret that a request needs to change a node. */
public record Token(String secret) {
    public static final String VARIABLE = "ABRLAB_TOKEN";

    private static final int RANDOM_BYTES = 24;

    public static Token generate() {
        byte[] bytes = new byte[RANDOM_BYTES];
        new SecureRandom().nextBytes(bytes);
        return new Token(HexFormat.of().formatHex(bytes));
    }

    public static Optional<Token> fromEnvironment() {
        return Optional.ofNullable(System.getenv(VARIABLE))
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .map(Token::new);
    }

    /** The value of an {@code Authorization} header. */
    public String bearer() {
        return "Bearer " + secret;
    }

    boolean isIn(@Nullable String authorization) {
        return authorization != null && MessageDigest.isEqual(authorization.getBytes(UTF_8), bearer().getBytes(UTF_8));
    }

    @Override
    public String toString() {
        return "Token[hidden]";
    }
}
