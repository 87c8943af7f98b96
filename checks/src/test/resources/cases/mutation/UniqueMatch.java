import java.util.*;

class UniqueMatch {
  static class User {
    int id;
    int age;
  }

  void byId(List<User> users, int id) {
    for (int i = 0; i < users.size(); i++) {
      if (users.get(i).id == id) {
        users.remove(i);
      }
    }
  }

  void byAnyOtherValue(List<User> users, int age) {
    for (int i = 0; i < users.size(); i++) {
      if (users.get(i).age == age) {
        // finding: [RemovalSkipsElement] 'users' loses the element at 'i', so the next one moves there and the loop on line 18 skips it (sure fix: step back after removing)
        users.remove(i);
      }
    }
  }
}
