import java.util.*;

class AnnouncedIdentity {
  int count;

  void aComment(List<String> names, String wanted) {
    for (String name : names) {
      // The names are interned.
      boolean isWanted = name == wanted;
      count += isWanted ? 1 : 0;
    }
  }

  @SuppressWarnings("ReferenceEquality")
  boolean aSuppression(List<Long> ids, Long wanted) {
    return ids.stream().anyMatch(id -> id == wanted);
  }

  // A SymbolTable or an IdentityHashMap would be faster here.
  void anyValue(List<String> names, String wanted) {
    for (String name : names) {
      // finding: [BoxedElementMismatch] 'name == wanted' asks whether two String objects are one, so equal values can count as different; use equals() (sure fix: compare the values)
      if (name == wanted) {
        count++;
      }
    }
  }
}
