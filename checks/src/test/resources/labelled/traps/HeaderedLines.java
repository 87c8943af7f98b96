// kind: bug
// want: [names, - a, - b]
// fix: exact
// about: appends to the input instead of the returned list that has a header
import java.util.ArrayList;
import java.util.List;

public class HeaderedLines {
  static List<String> render(List<String> names) {
    List<String> lines = new ArrayList<>();
    lines.add("names");
    for (String n : names) {
      names.add("- " + n);
    }
    return lines;
  }
  public static String run() throws Exception {
    return render(new ArrayList<>(List.of("a","b"))).toString();
  }
}
