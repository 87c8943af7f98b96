// kind: bug
// want: ID:[1, 2]
// fix: exact
// about: header taken by map().findFirst(), then the rest
import java.util.*;
import java.util.stream.*;

public class HeaderMappedFirst {
  public static String run() {
    Stream<String> lines = "id\n1\n2".lines();
    String header = lines.map(String::toUpperCase).findFirst().orElseThrow();
    List<String> rest = lines.toList();
    return header + ":" + rest;
  }
}
