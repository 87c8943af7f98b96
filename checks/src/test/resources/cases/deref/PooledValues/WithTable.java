import java.util.*;

class WithTable {
  interface SymbolTable {}

  SymbolTable symbols;

  boolean fromTheTable(List<String> names, String wanted) {
    return names.stream().anyMatch(name -> name == wanted);
  }
}
