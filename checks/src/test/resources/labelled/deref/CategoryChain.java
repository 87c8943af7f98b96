// kind: clean
// want: 1
// about: a record with a component of its own type is looked up in a set of such records
import java.util.List;
import java.util.Set;

public class CategoryChain {
  record Category(String name, Category parent) {}

  static long hidden(List<Category> categories, Set<Category> blocked) {
    return categories.stream().filter(blocked::contains).count();
  }

  public static String run() throws Exception {
    Category root = new Category("root", null);
    return "" + hidden(List.of(root, new Category("toys", root)), Set.of(root));
  }
}
