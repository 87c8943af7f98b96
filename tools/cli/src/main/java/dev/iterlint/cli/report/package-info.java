/** Prints findings, diffs and progress. */
@NullMarked
package dev.iterlint.cli.report;

import org.jspecify.annotations.NullMarked;
