// kind: bug
// want: Page[total=4, items=[c, d]]
// fix: exact
// about: total and page are taken from one stream in a constructor's arguments
import java.util.List;

public class PagedSearchResult {
  record Page(long total, List<String> items) {}

  static Page page(List<String> rows, int offset, int size) {
    var hits = rows.stream().filter(row -> !row.isBlank());
    return new Page(hits.count(), hits.skip(offset).limit(size).toList());
  }

  public static String run() throws Exception {
    return page(List.of("a", "b", "", "c", "d"), 2, 2).toString();
  }
}
