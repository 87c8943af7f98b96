/** The rewrites. */
@NullMarked
package dev.iterlint.rules.copy.fix;

import org.jspecify.annotations.NullMarked;
