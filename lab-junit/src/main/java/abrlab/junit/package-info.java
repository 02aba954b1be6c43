/** Scenarios as tests. This package is abrlab's public Java API; start at {@link abrlab.junit.Lab}. */
@NullMarked
package abrlab.junit;

import org.jspecify.annotations.NullMarked;
