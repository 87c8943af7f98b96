// kind: clean
// want: bad row: ! []
// about: the list is cleared and then a helper that always throws is called
import java.util.ArrayList;
import java.util.List;

public class ImportAborter {
  private final List<String> staged = new ArrayList<>();

  private static void abort(String row) {
    throw new IllegalStateException("bad row: " + row);
  }

  int commit() {
    int written = 0;
    for (String row : staged) {
      if (row.contains("!")) {
        staged.clear();
        abort(row);
      }
      written++;
    }
    return written;
  }

  public static String run() throws Exception {
    ImportAborter job = new ImportAborter();
    job.staged.addAll(List.of("a", "!", "b"));
    try {
      return "wrote " + job.commit();
    } catch (IllegalStateException e) {
      return e.getMessage() + " " + job.staged;
    }
  }
}
