/** What a call or a body does to a value. */
@NullMarked
package dev.iterlint.effects;

import org.jspecify.annotations.NullMarked;
