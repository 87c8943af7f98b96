/** Reasons to stay quiet. */
@NullMarked
package dev.iterlint.rules.deref.write.quiet;

import org.jspecify.annotations.NullMarked;
