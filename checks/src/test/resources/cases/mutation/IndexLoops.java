import java.util.*;

class IndexLoops {
  static List<String> letters() {
    return new ArrayList<>(List.of("x", "x", "a", "x", "x", "b"));
  }

  // repaired: [a, b]
  static Object byIndex() {
    List<String> list = letters();
    for (int i = 0; i < list.size(); i++)
      if (list.get(i).equals("x"))
        // finding: [RemovalSkipsElement] 'list' loses the element at 'i', so the next one moves there and the loop on line 11 skips it (sure fix: step back after removing)
        list.remove(i);
    return list;
  }

  // repaired: [0, 0, 1, 1]
  static Object indexReadAfterwards() {
    List<String> list = letters();
    List<Integer> positions = new ArrayList<>();
    int i = 0;
    while (i < list.size()) {
      String s = list.get(i);
      if (s.equals("x")) {
        // finding: [RemovalSkipsElement] 'list' loses the element at 'i', so the next one moves there and the loop on line 23 skips it (suggested fix: step back after removing)
        list.remove(s);
        positions.add(i);
      }
      i++;
    }
    return positions;
  }

  static void dropIfCrossed(List<String> list, int position) {
    if (list.get(position).equals("x")) {
      list.remove(position);
    }
  }

  // repaired: [a, b]
  static Object helperThatSometimesRemoves() {
    List<String> list = letters();
    int size = list.size();
    for (int i = 0; i < size; i++) {
      // finding: [RemovalSkipsElement] 'list' loses the element at 'i', so the next one moves there and the loop on line 45 skips it (sure fix: step back after removing)
      dropIfCrossed(list, i);
    }
    return list;
  }

  // repaired: [a, b][3, 6]
  static Object parallelLists() {
    List<String> list = letters();
    List<Integer> marks = new ArrayList<>(List.of(0, 0, 3, 0, 0, 6));
    for (int i = 0; i < list.size(); i++) {
      if (marks.get(i) == 0) {
        // finding: [RemovalSkipsElement] 'list' loses the element at 'i', so the next one moves there and the loop on line 56 skips it (sure fix: step back after removing)
        list.remove(i);
        marks.remove(i);
      }
    }
    return list + "" + marks;
  }

  static void byFlagsThatStay(List<String> list, boolean[] doomed) {
    for (int i = 0; i < list.size(); i++) {
      if (doomed[i]) {
        // finding: [RemovalSkipsElement] 'list' loses the element at 'i', so the next one moves there and the loop on line 67 skips it (suggested fix: loop backwards)
        list.remove(i);
      }
    }
  }

  record Ticket(int id, String code) {}

  static void seeksOneObject(List<Ticket> list, Ticket wanted, int id) {
    for (int i = 0; i < list.size(); i++) {
      if (list.get(i) == wanted) {
        list.remove(i);
      }
    }
    for (int i = 0; i < list.size(); i++) {
      if (list.get(i).code().equals(wanted.code())) {
        list.remove(i);
      }
    }
    for (int i = 0; i < list.size(); i++) {
      Ticket ticket = list.get(i);
      if (ticket.id() == id) {
        list.remove(i);
      }
    }
  }

  static void byPosition(List<String> list) {
    for (int i = 0; i < list.size(); i++) {
      if (i % 3 == 0) {
        // finding: [RemovalSkipsElement] 'list' loses the element at 'i', so the next one moves there and the loop on line 97 skips it (suggested fix: loop backwards)
        list.remove(i);
      }
    }
  }

  static void madeUpFor(List<String> list) {
    for (int i = 0; i < list.size(); i++) {
      if (list.get(i).isEmpty()) {
        list.remove(i--);
      } else if (list.get(i).isBlank()) {
        list.remove(i);
        i = -1;
      } else if (list.get(i).equals("last")) {
        list.remove(i);
        break;
      }
    }
    for (int i = 0; i < list.size(); ) {
      if (list.get(i).isEmpty()) {
        list.remove(i);
        continue;
      }
      i++;
    }
    for (int i = 0; i < list.size(); i++) {
      while (i < list.size() && list.get(i).isEmpty()) {
        list.remove(i);
      }
    }
    for (int i = 0; i < list.size(); i++) {
      list.add(i, list.remove(i).trim());
    }
    for (int i = 1; i < list.size(); i++) {
      list.remove(i);
    }
    for (int i = list.size() - 1; i >= 0; i--) {
      list.remove(i);
    }
  }

  // repaired: [a]
  static String sizeDeclaredFirst() {
    List<String> rows = new ArrayList<>(List.of("", "", "a"));
    for (int n = rows.size(), i = 0; i < n; i++) {
      if (rows.get(i).isEmpty()) {
        // finding: [RemovalSkipsElement] 'rows' loses the element at 'i', so the next one moves there and the loop on line 143 skips it (suggested fix: step back after removing)
        rows.remove(i);
      }
    }
    return rows.toString();
  }
}
