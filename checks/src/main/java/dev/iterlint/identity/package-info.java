/** Which object an expression denotes. Internal. */
@NullMarked
package dev.iterlint.identity;

import org.jspecify.annotations.NullMarked;
