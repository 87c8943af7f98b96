/** The options, from the command line and from iterlint.toml. */
@NullMarked
package dev.iterlint.cli.settings;

import org.jspecify.annotations.NullMarked;
