package shop;

import java.util.ArrayList;
import java.util.List;
import lombok.Getter;
import lombok.val;

public class Basket {
  @Getter private final List<String> items = new ArrayList<>();

  void dropEmpty() {
    val all = getItems();
    for (String item : all) {
      if (item.isEmpty()) {
        all.remove(item);
      }
    }
  }

  Shelf tidyCopy(Shelf shelf) {
    List<String> labels = new ArrayList<>(new CopierImpl().copy(shelf).labels);
    for (String label : labels) {
      if (label.isEmpty()) {
        labels.remove(label);
      }
    }
    shelf.labels = labels;
    return shelf;
  }
}
