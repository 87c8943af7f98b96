/** What is known about the JDK and Guava. */
@NullMarked
package dev.iterlint.model;

import org.jspecify.annotations.NullMarked;
