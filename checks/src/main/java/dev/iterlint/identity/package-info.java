/** Which object an expression denotes. */
@NullMarked
package dev.iterlint.identity;

import org.jspecify.annotations.NullMarked;
