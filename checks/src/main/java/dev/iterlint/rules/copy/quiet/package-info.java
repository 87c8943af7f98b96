/** Reasons to stay quiet. */
@NullMarked
package dev.iterlint.rules.copy.quiet;

import org.jspecify.annotations.NullMarked;
