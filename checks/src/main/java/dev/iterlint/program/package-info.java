/** What a call runs, as far as the compilation shows. */
@NullMarked
package dev.iterlint.program;

import org.jspecify.annotations.NullMarked;
