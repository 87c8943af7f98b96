// kind: waste
// want: several
// fix: exact
// about: size() of a collected list is a switch selector, where a long would not compile
import java.util.List;

public class StarRating {
  static String praise(List<Integer> stars) {
    switch (stars.stream().filter(s -> s == 5).toList().size()) {
      case 0:
        return "none";
      case 1:
        return "one";
      default:
        return "several";
    }
  }

  public static String run() throws Exception {
    return praise(List.of(5, 3, 5));
  }
}
