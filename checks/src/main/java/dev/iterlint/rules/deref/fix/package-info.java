/** The rewrites. */
@NullMarked
package dev.iterlint.rules.deref.fix;

import org.jspecify.annotations.NullMarked;
