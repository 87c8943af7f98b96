/** The list of findings that a project has accepted for now. Internal; the file format is not. */
@NullMarked
package dev.iterlint.output.baseline;

import org.jspecify.annotations.NullMarked;
