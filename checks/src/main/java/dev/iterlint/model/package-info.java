/** What is known about the JDK and Guava. Internal. */
@NullMarked
package dev.iterlint.model;

import org.jspecify.annotations.NullMarked;
