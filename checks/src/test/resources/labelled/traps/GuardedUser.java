// kind: waste
// want: guest member
// fix: exact
// about: early return for null, then contains of a component
import java.util.*;

public class GuardedUser {
  record User(String name) {}
  static String kind(List<String> members, User user) {
    List<String> names = members.stream()
        .map(String::trim)
        .toList();
    if (user == null) {
      return "guest";
    }
    if (names.contains(user.name())) {
      return "member";
    }
    return "stranger";
  }

  public static String run() {
    return kind(List.of(" al"), null) + " " + kind(List.of(" al"), new User("al"));
  }
}
