// kind: bug
// want: [auth, gzip]
// fix: exact
// about: a subclass loops over an inherited field and calls super.remove
import java.util.ArrayList;
import java.util.List;

public class InheritedFilters {
  static class Chain {
    protected final List<String> filters = new ArrayList<>();

    void remove(String filter) {
      filters.remove(filter);
    }
  }

  static class ProductionChain extends Chain {
    void stripDebug() {
      for (String filter : filters) {
        if (filter.startsWith("debug")) {
          super.remove(filter);
        }
      }
    }
  }

  public static String run() throws Exception {
    ProductionChain chain = new ProductionChain();
    chain.filters.addAll(List.of("debugA", "auth", "debugB", "gzip"));
    chain.stripDebug();
    return chain.filters.toString();
  }
}
