// kind: bug
// want: [login, logout]
// fix: exact
// about: switch arms drop the results of intermediate operations
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

public class AuditQuery {
  enum Order { NATURAL, SORTED, UNIQUE }

  static List<String> select(List<String> actions, Order order) {
    Stream<String> query = actions.stream().filter(action -> action.startsWith("log"));
    switch (order) {
      case SORTED -> query.sorted();
      case UNIQUE -> query.distinct();
      default -> {}
    }
    return query.collect(Collectors.toList());
  }

  public static String run() throws Exception {
    List<String> actions = List.of("logout", "edit", "login");
    return select(actions, Order.SORTED).toString();
  }
}
