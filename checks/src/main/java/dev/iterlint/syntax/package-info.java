/** A compilation unit, its index, and plain questions about trees. Internal. */
@NullMarked
package dev.iterlint.syntax;

import org.jspecify.annotations.NullMarked;
