/** The rewrites. */
@NullMarked
package dev.iterlint.rules.reuse.fix;

import org.jspecify.annotations.NullMarked;
