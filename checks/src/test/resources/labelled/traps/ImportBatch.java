// kind: clean
// want: imported=[1, 2] skipped=[]
// fix: exact
// about: a helper stops at the first bad row; the rest is reported
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class ImportBatch {
  static void importUntilError(Iterator<String> rows, List<Integer> into) {
    try {
      while (rows.hasNext()) into.add(Integer.parseInt(rows.next()));
    } catch (NumberFormatException e) {
      System.out.println("stopped: " + e.getMessage());
    }
  }
  static String load(List<String> lines) {
    Iterator<String> rows = lines.iterator();
    List<Integer> imported = new ArrayList<>();
    importUntilError(rows, imported);
    return "imported=" + imported + " skipped=" + Lists.newArrayList(rows);
  }
  public static String run() throws Exception {
    return load(List.of("1", "2"));
  }
}
