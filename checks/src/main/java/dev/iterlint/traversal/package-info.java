/** Loops, callbacks and pipelines, recognised as traversals. Internal. */
@NullMarked
package dev.iterlint.traversal;

import org.jspecify.annotations.NullMarked;
