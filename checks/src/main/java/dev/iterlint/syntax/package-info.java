/** A compilation unit, its index, and plain questions about trees. */
@NullMarked
package dev.iterlint.syntax;

import org.jspecify.annotations.NullMarked;
