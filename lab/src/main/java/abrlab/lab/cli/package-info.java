/** The command line. */
@NullMarked
package abrlab.lab.cli;

import org.jspecify.annotations.NullMarked;
