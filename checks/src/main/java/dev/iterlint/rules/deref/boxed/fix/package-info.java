/** The rewrites for elements in the wrong representation. */
@NullMarked
package dev.iterlint.rules.deref.boxed.fix;

import org.jspecify.annotations.NullMarked;
