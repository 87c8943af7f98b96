// kind: clean
// want: [a, b, c]
// about: a helper refills the iterator field between drains
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

public class PagedFetcher {
  private final Deque<List<String>> pages = new ArrayDeque<>();
  private Iterator<String> page = Collections.emptyIterator();

  private boolean turnPage() {
    if (pages.isEmpty()) return false;
    page = pages.poll().iterator();
    return true;
  }

  List<String> fetchAll() {
    List<String> items = new ArrayList<>();
    do {
      while (page.hasNext()) {
        items.add(page.next());
      }
    } while (turnPage());
    return items;
  }

  public static String run() throws Exception {
    PagedFetcher fetcher = new PagedFetcher();
    fetcher.pages.add(List.of("a", "b"));
    fetcher.pages.add(List.of("c"));
    return fetcher.fetchAll().toString();
  }
}
