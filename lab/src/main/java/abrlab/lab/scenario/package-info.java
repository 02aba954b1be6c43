/** A scenario file, read and checked. */
@NullMarked
package abrlab.lab.scenario;

import org.jspecify.annotations.NullMarked;
