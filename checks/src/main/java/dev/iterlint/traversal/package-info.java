/** Loops, callbacks and pipelines, recognised as traversals. */
@NullMarked
package dev.iterlint.traversal;

import org.jspecify.annotations.NullMarked;
