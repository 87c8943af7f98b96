/**
 * Checks for iterators and streams that are consumed twice. Only the names of the checks are API.
 */
@NullMarked
package dev.iterlint.rules.reuse;

import org.jspecify.annotations.NullMarked;
