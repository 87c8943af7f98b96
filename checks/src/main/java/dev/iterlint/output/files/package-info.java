/** Paths, and safe writes to the files that several compilations share. */
@NullMarked
package dev.iterlint.output.files;

import org.jspecify.annotations.NullMarked;
