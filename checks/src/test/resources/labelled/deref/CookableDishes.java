// kind: bug
// want: [toast]
// fix: exact
// about: contains is given a record's list where containsAll was meant
import java.util.List;
import java.util.Set;

public class CookableDishes {
  record Dish(String name, List<String> needs) {}

  static List<String> cookable(List<Dish> dishes, Set<String> pantry) {
    return dishes.stream().filter(dish -> pantry.contains(dish.needs())).map(Dish::name).toList();
  }

  public static String run() throws Exception {
    var dishes = List.of(new Dish("toast", List.of("bread")), new Dish("pie", List.of("egg", "bread")));
    return cookable(dishes, Set.of("bread", "jam")).toString();
  }
}
