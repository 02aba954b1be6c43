/** The end system: many sources and destinations behind a node's ports. */
@NullMarked
package abrlab.endsystem;

import org.jspecify.annotations.NullMarked;
