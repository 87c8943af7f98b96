/** Checks for collections that are built only to be read once. Only their names are API. */
@NullMarked
package dev.iterlint.rules.copy;

import org.jspecify.annotations.NullMarked;
