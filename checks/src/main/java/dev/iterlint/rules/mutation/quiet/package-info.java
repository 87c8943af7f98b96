/** Reasons to stay quiet. */
@NullMarked
package dev.iterlint.rules.mutation.quiet;

import org.jspecify.annotations.NullMarked;
