/** Which code can run after which. */
@NullMarked
package dev.iterlint.flow;

import org.jspecify.annotations.NullMarked;
