/** The rewrites. */
@NullMarked
package dev.iterlint.rules.deref.container.fix;

import org.jspecify.annotations.NullMarked;
