/** Reasons to stay quiet. */
@NullMarked
package dev.iterlint.rules.deref.quiet;

import org.jspecify.annotations.NullMarked;
