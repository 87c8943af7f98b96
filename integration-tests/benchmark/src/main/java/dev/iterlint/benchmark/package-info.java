/** Measures the packaged jar; docs/benchmark.md has the method and the figures. */
@NullMarked
package dev.iterlint.benchmark;

import org.jspecify.annotations.NullMarked;
