/** Edits to source text. */
@NullMarked
package dev.iterlint.fix;

import org.jspecify.annotations.NullMarked;
