/** Applies fixes until they settle, and writes the results. */
@NullMarked
package dev.iterlint.cli.fix;

import org.jspecify.annotations.NullMarked;
