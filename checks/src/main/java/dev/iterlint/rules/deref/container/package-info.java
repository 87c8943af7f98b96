/** A container is used for its elements. */
@NullMarked
package dev.iterlint.rules.deref.container;

import org.jspecify.annotations.NullMarked;
