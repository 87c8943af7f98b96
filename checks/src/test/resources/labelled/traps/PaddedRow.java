// kind: bug
// want: a;d;-;-;
// fix: exact
// about: cached size is also the width to which the row is padded
import java.util.*;

public class PaddedRow {
  static String render(List<String> cells) {
    int width = cells.size();
    for (int i = 0; i < width; i++) {
      if (cells.get(i).isBlank()) {
        cells.remove(i);
      }
    }
    StringBuilder row = new StringBuilder();
    for (int c = 0; c < width; c++) {
      row.append(c < cells.size() ? cells.get(c) : "-").append(";");
    }
    return row.toString();
  }
  public static String run() throws Exception {
    return render(new ArrayList<>(List.of("a","","","d")));
  }
}
