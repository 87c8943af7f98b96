/** Runs rules on a file, and gives diagnostics that hold no trees. */
@NullMarked
package dev.iterlint.engine;

import org.jspecify.annotations.NullMarked;
