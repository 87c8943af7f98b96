/** The rewrites. */
@NullMarked
package dev.iterlint.rules.mutation.fix;

import org.jspecify.annotations.NullMarked;
