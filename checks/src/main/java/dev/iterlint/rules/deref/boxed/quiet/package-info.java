/** Reasons to stay quiet. */
@NullMarked
package dev.iterlint.rules.deref.boxed.quiet;

import org.jspecify.annotations.NullMarked;
