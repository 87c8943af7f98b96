/** The commands of {@code iterlint.jar}. */
@NullMarked
package dev.iterlint.cli;

import org.jspecify.annotations.NullMarked;
