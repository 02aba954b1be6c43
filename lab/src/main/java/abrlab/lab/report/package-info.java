/** Results for people and for files. */
@NullMarked
package abrlab.lab.report;

import org.jspecify.annotations.NullMarked;
