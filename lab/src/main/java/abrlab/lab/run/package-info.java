/** Runs a plan in one of the modes, and feeds the nodes' samples to the judge. */
@NullMarked
package abrlab.lab.run;

import org.jspecify.annotations.NullMarked;
