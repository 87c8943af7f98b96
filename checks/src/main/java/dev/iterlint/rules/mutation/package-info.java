/** The rules for collections that change while they are traversed. */
@NullMarked
package dev.iterlint.rules.mutation;

import org.jspecify.annotations.NullMarked;
