// kind: clean
// want: a,b,c
// about: a TreeSet copy of a Set-typed TreeSet returns to natural order
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

public class LexiconSorting {
  private final Set<String> newestFirst = new TreeSet<>(Comparator.reverseOrder());

  String alphabetical() {
    return String.join(",", new TreeSet<>(newestFirst));
  }

  public static String run() throws Exception {
    LexiconSorting glossary = new LexiconSorting();
    glossary.newestFirst.addAll(List.of("b", "a", "c"));
    return glossary.alphabetical();
  }
}
