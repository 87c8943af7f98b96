/**
 * Keeps a missing class from hiding the types around it. Nothing here changes code that compiles.
 */
@NullMarked
package dev.iterlint.cli.recovery;

import org.jspecify.annotations.NullMarked;
