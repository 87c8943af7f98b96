/** Finds a project's source files, and groups them for javac. */
@NullMarked
package dev.iterlint.cli.project;

import org.jspecify.annotations.NullMarked;
