// kind: bug
// want: [a]
// fix: exact
// about: the trimmed value belongs in a list field cleared just before
import java.util.ArrayList;
import java.util.List;

public class CleanedField {
  private final List<String> cleaned = new ArrayList<>();
  void load(String[] lines) {
    cleaned.clear();
    for (String line : lines) {
      line = line.trim();
    }
  }
  public static String run() {
    CleanedField s = new CleanedField();
    s.load(new String[] {" a "});
    return s.cleaned.toString();
  }
}
