package abrlab.codec;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a field whose object is used for most cells. The simulator follows such fields from a node, and has the
 * processor fetch their objects before the node runs. A wrong mark costs speed, and changes nothing else.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface PerCell {}
