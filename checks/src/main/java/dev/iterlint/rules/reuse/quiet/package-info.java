/** Reasons to stay quiet. */
@NullMarked
package dev.iterlint.rules.reuse.quiet;

import org.jspecify.annotations.NullMarked;
