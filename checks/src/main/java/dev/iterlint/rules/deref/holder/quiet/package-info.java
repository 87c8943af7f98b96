/** Reasons to stay quiet. */
@NullMarked
package dev.iterlint.rules.deref.holder.quiet;

import org.jspecify.annotations.NullMarked;
