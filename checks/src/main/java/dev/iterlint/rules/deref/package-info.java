/**
 * Checks for values that iteration code uses at the wrong level of indirection. Only the names of
 * the checks are API.
 */
@NullMarked
package dev.iterlint.rules.deref;

import org.jspecify.annotations.NullMarked;
