/** The Error Prone checks, their options, and patch mode. */
@NullMarked
package dev.iterlint.errorprone;

import org.jspecify.annotations.NullMarked;
