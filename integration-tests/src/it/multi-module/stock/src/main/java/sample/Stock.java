package sample;

import java.util.ArrayList;
import java.util.List;

class Stock {
  private final List<String> names = new ArrayList<>();

  void dropEmpty() {
    for (String name : names) {
      if (name.isEmpty()) {
        names.remove(name);
      }
    }
  }
}
