package dev.iterlint.flow;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import java.util.Set;

/** A test that a body makes in several places, and that is taken to give the same answer in all. */
final class Proposition {
  final Set<VarSymbol> variables;
  int occurrences;

  Proposition(Set<VarSymbol> variables) {
    this.variables = variables;
  }
}
