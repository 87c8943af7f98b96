/** A holder is used for its content. */
@NullMarked
package dev.iterlint.rules.deref.holder;

import org.jspecify.annotations.NullMarked;
