/** The rewrites. */
@NullMarked
package dev.iterlint.rules.deref.holder.fix;

import org.jspecify.annotations.NullMarked;
