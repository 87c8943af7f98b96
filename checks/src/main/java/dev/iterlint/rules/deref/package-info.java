/** The rules for values that iteration code uses at the wrong level of indirection. */
@NullMarked
package dev.iterlint.rules.deref;

import org.jspecify.annotations.NullMarked;
