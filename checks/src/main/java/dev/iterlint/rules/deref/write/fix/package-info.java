/** The rewrites. */
@NullMarked
package dev.iterlint.rules.deref.write.fix;

import org.jspecify.annotations.NullMarked;
