import com.google.common.collect.Lists;
import java.util.*;
import java.util.stream.*;
import lib.Base;
import lib.Log;
import lib.Order;

class StillFound extends Base {
  private final List<Order> orders = new ArrayList<>();
  private final Map<Order, List<String>> notes = new HashMap<>();

  void anUnknownElement() {
    for (Order order : orders) {
      if (order.isLate()) {
        orders.remove(order); // finding: MutationDuringIteration, suggested fix
        Log.debug(new Log.Line(order));
      }
    }
  }

  void anUnknownKey(Order order) {
    for (String note : notes.get(order)) {
      notes.get(order).remove(note); // finding: MutationDuringIteration, suggested fix
    }
  }

  void aReferenceThatJavacFindsAmbiguous() {
    orders.stream().filter(Order::isLate).forEach(orders::remove); // finding: MutationDuringIteration, suggested fix
  }

  void throughAHelper() {
    for (var order : orders) {
      drop(order); // finding: MutationDuringIteration, suggested fix
    }
  }

  private void drop(Order order) {
    orders.remove(order);
  }

  long aStreamOfUnknowns() {
    var late = orders.stream().filter(order -> order.isLate()).map(Order::customer);
    late.forEach(Log::debug);
    return late.count(); // finding: StreamReuse, no fix
  }

  void inFunctionsThatUnknownCodeTakes(List<String> names) {
    Log.later(() -> {
      for (String name : names) names.remove(name); // finding: MutationDuringIteration, suggested fix
    });
    register(new Log.Listener() {
      void fired(Set<String> ids) {
        for (String id : ids) ids.remove(id); // finding: MutationDuringIteration, suggested fix
      }
    });
  }

  void aMemberWithoutUnknownsKeepsItsSureFix(List<String> names) {
    for (String name : names) {
      if (name.isEmpty()) names.remove(name); // finding: MutationDuringIteration, sure fix
    }
  }

  private final List<String> tags = new ArrayList<>();

  class Inner extends Base {
    void aFieldThatMayBeInherited() {
      for (String tag : tags) {
        if (tag.isEmpty()) tags.remove(tag); // finding: MutationDuringIteration, suggested fix
      }
    }
  }

  void guavaIsKnown() {
    List<String> names = Lists.newArrayList("a", "");
    for (String name : names) {
      if (name.isEmpty()) names.remove(name); // finding: MutationDuringIteration, sure fix
    }
  }
}
