// kind: bug
// want: [a!] [a]
// fix: exact
// about: copies for a draft and for a backup
import java.util.*;
import java.util.stream.*;

public class DefensiveCopies {
  public static String run() {
    List<String> lines = List.of("a");
    Stream<StringBuilder> copies = lines.stream().map(StringBuilder::new);
    List<StringBuilder> draft = copies.collect(Collectors.toList());
    List<StringBuilder> backup = copies.collect(Collectors.toList());
    draft.get(0).append("!");
    return draft + " " + backup;
  }
}
