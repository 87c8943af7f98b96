/** Maven goals that hand a build's sources and class paths to the command line. */
@NullMarked
package dev.iterlint.maven;

import org.jspecify.annotations.NullMarked;
