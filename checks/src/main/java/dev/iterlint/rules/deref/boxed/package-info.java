/** An element is used in the wrong representation. */
@NullMarked
package dev.iterlint.rules.deref.boxed;

import org.jspecify.annotations.NullMarked;
