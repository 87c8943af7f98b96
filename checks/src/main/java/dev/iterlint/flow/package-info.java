/** Which code can run after which. Internal. */
@NullMarked
package dev.iterlint.flow;

import org.jspecify.annotations.NullMarked;
