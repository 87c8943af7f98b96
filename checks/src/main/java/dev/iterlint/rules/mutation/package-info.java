/**
 * Checks for collections that change while they are traversed. Only the names of the checks are
 * API.
 */
@NullMarked
package dev.iterlint.rules.mutation;

import org.jspecify.annotations.NullMarked;
