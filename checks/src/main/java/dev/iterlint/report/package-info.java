/** The way from a finding to the user. Internal. */
@NullMarked
package dev.iterlint.report;

import org.jspecify.annotations.NullMarked;
