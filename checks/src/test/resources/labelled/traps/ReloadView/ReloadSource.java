import java.util.*;

class ReloadSource {
  static void fill(List<String> rows) {
    rows.add("x");
    rows.add("y");
  }
}
