/** The benchmarks of docs/performance.md. They run from the project's root. */
@NullMarked
package abrlab.bench;

import org.jspecify.annotations.NullMarked;
