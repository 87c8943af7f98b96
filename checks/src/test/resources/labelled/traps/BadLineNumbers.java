// kind: bug
// want: [line 2, line 4]
// fix: exact
// about: reports line numbers from nextIndex; arguable whether that is a second mistake
import java.util.ArrayList;
import java.util.List;
import java.util.ListIterator;

public class BadLineNumbers {
  static List<String> dropInvalid(List<String> lines) {
    List<String> errors = new ArrayList<>();
    for (ListIterator<String> it = lines.listIterator(); it.hasNext(); ) {
      String line = it.next();
      if (!line.contains("=")) {
        errors.add("line " + it.nextIndex());
        lines.remove(line);
      }
    }
    return errors;
  }
  public static String run() throws Exception {
    return dropInvalid(new ArrayList<>(List.of("a=1", "x", "b=2", "y", "c=3"))).toString();
  }
}
