import java.util.*;

/** Has no SymbolTable and no IdentityHashMap. */
class WithoutPool {
  boolean anyValue(List<String> names, String wanted) {
    // finding: [BoxedElementMismatch] 'name == wanted' asks whether two String objects are one, so equal values can count as different; use equals() (sure fix: compare the values)
    return names.stream().anyMatch(name -> name == wanted);
  }
}
