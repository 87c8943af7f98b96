/** The rules for iterators and streams that are consumed twice. */
@NullMarked
package dev.iterlint.rules.reuse;

import org.jspecify.annotations.NullMarked;
