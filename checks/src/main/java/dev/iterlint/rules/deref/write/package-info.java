/** A write to an element's variable is lost. */
@NullMarked
package dev.iterlint.rules.deref.write;

import org.jspecify.annotations.NullMarked;
