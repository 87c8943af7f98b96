// kind: waste
// want: p1p2p3
// fix: exact
// about: a local that never escapes is copied before a loop with a callback
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

public class PageFetchPlan {
  static void fetch(int pages, Consumer<String> client) {
    List<String> urls = new ArrayList<>();
    for (int page = 1; page <= pages; page++) {
      urls.add("p" + page);
    }
    final List<String> pending = new ArrayList<>(urls);
    for (String url : pending) {
      client.accept(url);
    }
  }

  public static String run() throws Exception {
    StringBuilder log = new StringBuilder();
    fetch(3, log::append);
    return log.toString();
  }
}
