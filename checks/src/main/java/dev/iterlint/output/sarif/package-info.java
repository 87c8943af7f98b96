/** The SARIF 2.1.0 report, and the only user of the JSON library. */
@NullMarked
package dev.iterlint.output.sarif;

import org.jspecify.annotations.NullMarked;
