/** The files for running a scenario's nodes elsewhere. */
@NullMarked
package abrlab.lab.export;

import org.jspecify.annotations.NullMarked;
