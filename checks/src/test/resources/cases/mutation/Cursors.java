import java.util.*;

class Cursors {
  static List<String> letters() {
    return new ArrayList<>(List.of("a", "x", "x", "b", "c"));
  }

  // repaired: [a, b, c]
  static Object removesBehindItsBack() {
    List<String> list = letters();
    Iterator<String> it = list.iterator();
    while (it.hasNext()) {
      String s = it.next();
      if (s.equals("x")) {
        // finding: [MutationDuringIteration] 'list' is changed by remove() while the iterator 'it' taken on line 11 is in use; its next step can throw ConcurrentModificationException (sure fix: change the collection through the iterator)
        list.remove(s);
      }
    }
    return list;
  }

  // repaired: [a, +, x, x, b, c]
  static Object insertsBehindItsBack() {
    List<String> list = letters();
    for (ListIterator<String> it = list.listIterator(); it.hasNext(); ) {
      if (it.next().equals("a")) {
        // finding: [MutationDuringIteration] 'list' is changed by add() while the iterator 'it' taken on line 25 is in use; its next step can throw ConcurrentModificationException (sure fix: change the collection through the iterator)
        list.add(it.nextIndex(), "+");
      }
    }
    return list;
  }

  // repaired: [a, 1, 2, x, x, b, c]
  static Object insertsSeveral() {
    List<String> list = letters();
    for (ListIterator<String> it = list.listIterator(); it.hasNext(); ) {
      if (it.next().equals("a")) {
        // finding: [MutationDuringIteration] 'list' is changed by addAll() while the iterator 'it' taken on line 37 is in use; its next step can throw ConcurrentModificationException (suggested fix: change the collection through the iterator; suggested fix: iterate over a copy, which lacks what the loop stores)
        list.addAll(it.nextIndex(), List.of("1", "2"));
      }
    }
    return list;
  }

  // repaired: [a, x, x, b, c, a!]
  static Object appends() {
    List<String> list = letters();
    for (Iterator<String> it = list.iterator(); it.hasNext(); ) {
      String s = it.next();
      if (s.equals("a")) {
        // finding: [MutationDuringIteration] 'list' is changed by add() while the iterator 'it' taken on line 49 is in use; its next step can throw ConcurrentModificationException (suggested fix: iterate over a copy, which lacks what the loop stores)
        list.add(s + "!");
      }
    }
    return list;
  }

  // repaired: a
  static Object changedBeforeFirstStep() {
    List<String> list = letters();
    Iterator<String> it = list.iterator();
    // finding: [MutationDuringIteration] 'list' is changed by sort() while the iterator 'it' taken on line 62 is in use; its next step can throw ConcurrentModificationException (suggested fix: take the iterator after the change; suggested fix: iterate over a copy)
    list.sort(null);
    return it.next();
  }

  // repaired: [a, x]
  static Object staleSubList() {
    List<String> list = letters();
    List<String> head = list.subList(0, 2);
    // finding: [MutationDuringIteration] 'list' is changed by clear() while the sublist 'head' taken on line 71 is in use; its next use can throw ConcurrentModificationException (sure fix: copy the sublist)
    list.clear();
    return head;
  }

  static void staleSubListThatIsWritten(List<String> list) {
    List<String> head = list.subList(0, 2);
    // finding: [MutationDuringIteration] 'list' is changed by add() while the sublist 'head' taken on line 78 is in use; its next use can throw ConcurrentModificationException; take the sublist after the change
    list.add("z");
    head.clear();
  }

  static void twoLiveIterators(List<String> list) {
    Iterator<String> one = list.iterator();
    Iterator<String> other = list.iterator();
    one.next();
    other.next();
    // finding: [MutationDuringIteration] 'list' is changed by remove() while the iterator 'one' taken on line 85 is in use; its next step can throw ConcurrentModificationException (suggested fix: iterate over a copy)
    other.remove();
    one.next();
  }

  static void dropCurrent(Iterator<String> it) {
    it.remove();
  }

  static void ownMethods(List<String> list) {
    for (ListIterator<String> it = list.listIterator(); it.hasNext(); ) {
      if (it.next().isEmpty()) {
        dropCurrent(it);
      } else {
        it.set("a");
        it.add("b");
      }
    }
    list.add("c");
  }

  static void restarts(List<String> list) {
    Iterator<String> it = list.iterator();
    while (it.hasNext()) {
      if (list.remove(it.next() + "!")) {
        it = list.iterator();
      }
    }
  }

  static void freshEachRound(List<String> list) {
    while (list.size() > 2) {
      List<String> head = list.subList(0, 2);
      head.set(0, head.get(1));
      head.subList(1, 2).clear();
      System.out.println(head);
      list.remove(0);
    }
  }
}
