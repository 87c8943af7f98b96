/** Edits to source text. Internal. */
@NullMarked
package dev.iterlint.fix;

import org.jspecify.annotations.NullMarked;
