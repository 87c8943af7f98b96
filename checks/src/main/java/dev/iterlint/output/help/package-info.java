/** The checks' pages, which the build copies here. Needs only the JDK. */
@NullMarked
package dev.iterlint.output.help;

import org.jspecify.annotations.NullMarked;
