// kind: clean
// want: [a, b, c]
// about: the iterator is replaced by the next page's at the end of each round
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class PagedInvoices {

  public static String run() throws Exception {
    Iterator<List<String>> pages = List.of(List.of("a", "b"), List.of("c")).iterator();
    Iterator<String> page = pages.next().iterator();
    List<String> all = new ArrayList<>();
    while (page != null) {
      page.forEachRemaining(all::add);
      page = pages.hasNext() ? pages.next().iterator() : null;
    }
    return all.toString();
  }
}
