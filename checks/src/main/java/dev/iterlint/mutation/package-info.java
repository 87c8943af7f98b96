/**
 * Checks for collections that change while they are traversed. Only the names of the checks are
 * API.
 */
@NullMarked
package dev.iterlint.mutation;

import org.jspecify.annotations.NullMarked;
