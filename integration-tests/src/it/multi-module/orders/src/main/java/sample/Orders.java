package sample;

import java.util.ArrayList;
import java.util.List;

class Orders {
  private final List<String> names = new ArrayList<>();

  void dropEmpty() {
    for (String name : names) {
      if (name.isEmpty()) {
        names.remove(name);
      }
    }
  }

  @SuppressWarnings("MutationDuringIteration")
  void suppressed() {
    for (String name : names) {
      if (name.isEmpty()) {
        names.remove(name);
      }
    }
  }
}
