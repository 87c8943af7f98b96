// kind: bug
// want: 2 [bb, cc]
// fix: exact
// about: dropped filter, then two terminal uses
import java.util.*;
import java.util.stream.*;

public class DropThenTwoUses {
  public static String run() {
    Stream<String> words = Stream.of("a", "bb", "cc");
    words.filter(w -> w.length() > 1);
    long n = words.count();
    return n + " " + words.toList();
  }
}
