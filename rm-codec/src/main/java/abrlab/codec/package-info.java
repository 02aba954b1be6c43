/** The bytes on the wire. Nothing here allocates per cell. */
@NullMarked
package abrlab.codec;

import org.jspecify.annotations.NullMarked;
