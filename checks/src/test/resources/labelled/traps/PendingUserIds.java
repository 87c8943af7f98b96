// kind: bug
// want: [102]
// fix: exact
// about: an Integer id is removed from a list of ids as strings
import java.util.ArrayList;
import java.util.List;

public class PendingUserIds {
  static final class User {
    private final Integer id;
    User(Integer id) {
      this.id = id;
    }
    Integer getId() {
      return id;
    }
  }
  static void confirm(List<String> pendingIds, List<User> confirmed) {
    for (User user : confirmed) {
      pendingIds.remove(user.getId());
    }
  }

  public static String run() throws Exception {
    List<String> pending = new ArrayList<>(List.of("101", "102"));
    confirm(pending, List.of(new User(101)));
    return pending.toString();
  }
}
