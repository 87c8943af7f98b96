// kind: waste
// want: false true
// fix: exact
// about: a nullable Integer is unboxed behind a guard
import java.util.*;
import java.util.stream.*;

public class NullableId {
  static boolean hasNext(List<String> words, Integer length) {
    Set<Integer> lengths = words.stream().map(String::length).collect(Collectors.toSet());
    if (length == null) return false;
    boolean found = !words.isEmpty() && lengths.contains(length + 1);
    return found;
  }

  public static String run() {
    return hasNext(List.of("ab"), null) + " " + hasNext(List.of("ab"), 1);
  }
}
