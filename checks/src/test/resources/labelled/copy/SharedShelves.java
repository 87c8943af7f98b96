// kind: clean
// want: [a, b, a!, b!]
// about: two private final fields are given the same list by the constructor's caller
import java.util.ArrayList;
import java.util.List;

public class SharedShelves {
  private final List<String> from;
  private final List<String> to;

  SharedShelves(List<String> from, List<String> to) {
    this.from = from;
    this.to = to;
  }

  void restock() {
    for (String item : from.toArray(new String[0])) {
      to.add(item + "!");
    }
  }

  public static String run() throws Exception {
    List<String> shelf = new ArrayList<>(List.of("a", "b"));
    new SharedShelves(shelf, shelf).restock();
    return shelf.toString();
  }
}
