/** The switch: a circuit table between ports. */
@NullMarked
package abrlab.switching;

import org.jspecify.annotations.NullMarked;
