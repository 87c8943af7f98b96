// kind: clean
// want: 2 [a.tmp, b.tmp, c]
// about: the helper removes only when its boolean argument is true, and the loop passes false
import java.util.ArrayList;
import java.util.List;

public class DryRunSweep {
  private final List<String> files = new ArrayList<>(List.of("a.tmp", "b.tmp", "c"));

  private int sweep(String file, boolean delete) {
    if (!file.endsWith(".tmp")) {
      return 0;
    }
    if (delete) {
      files.remove(file);
    }
    return 1;
  }

  int preview() {
    int count = 0;
    for (String file : files) {
      count += sweep(file, false);
    }
    return count;
  }

  public static String run() throws Exception {
    var disk = new DryRunSweep();
    return disk.preview() + " " + disk.files;
  }
}
