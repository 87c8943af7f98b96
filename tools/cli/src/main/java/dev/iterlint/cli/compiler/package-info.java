/** Has javac work out the types in source files, and runs the rules on them. */
@NullMarked
package dev.iterlint.cli.compiler;

import org.jspecify.annotations.NullMarked;
