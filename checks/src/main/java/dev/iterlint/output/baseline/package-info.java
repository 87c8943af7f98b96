/** The list of findings that a project has accepted for now. Its file format is public. */
@NullMarked
package dev.iterlint.output.baseline;

import org.jspecify.annotations.NullMarked;
