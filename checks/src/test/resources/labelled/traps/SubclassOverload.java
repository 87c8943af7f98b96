// kind: clean
// want: list
// fix: exact
// about: a subclass adds an overload for the source's type
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

public class SubclassOverload {
  static class Printer {
    final String print(Collection<String> items) {
      int n = 0;
      for (String s : items) {
        n += s.length();
      }
      return n > 0 ? "list" : "";
    }
  }
  static class SetPrinter extends Printer {
    String print(Set<String> items) {
      return "set";
    }
  }
  public static String run() throws Exception {
    Set<String> tags = new TreeSet<>(List.of("a"));
    SetPrinter printer = new SetPrinter();
    return printer.print(new ArrayList<>(tags));
  }
}
