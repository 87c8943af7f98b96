// kind: bug
// want: [A, B] [C, D]
// fix: exact
// about: limit after map, twice
import java.util.*;
import java.util.stream.*;

public class TwoPagesMapped {
  public static String run() {
    List<String> names = List.of("a", "b", "c", "d");
    Stream<String> stream = names.stream();
    List<String> firstPage = stream.map(String::toUpperCase).limit(2).toList();
    List<String> secondPage = stream.map(String::toUpperCase).limit(2).toList();
    return firstPage + " " + secondPage;
  }
}
