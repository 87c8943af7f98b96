/** The rules for collections that are built only to be read once. */
@NullMarked
package dev.iterlint.rules.copy;

import org.jspecify.annotations.NullMarked;
