/** Upper bounds on what code can do, for rules that need proof of no harm. */
@NullMarked
package dev.iterlint.proof;

import org.jspecify.annotations.NullMarked;
