package demo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The open orders of a shop. */
public final class OrderBook {
  /** An order that is still to be shipped. */
  public record Order(String id, int ageInDays, List<String> notes) {}

  private final Map<String, Order> orders = new HashMap<>();
  private final List<Order> cancelled = new ArrayList<>();

  public void place(Order order) {
    orders.put(order.id(), order);
  }

  public void cancel(String id) {
    cancelled.add(orders.remove(id));
  }

  public void cancelOlderThan(int days) {
    for (Order order : orders.values()) {
      if (order.ageInDays() > days) {
        cancel(order.id());
      }
    }
  }

  public void tidyNotes(Order order) {
    List<String> notes = order.notes();
    for (int i = 0; i < notes.size(); i++) {
      if (notes.get(i).isBlank()) {
        notes.remove(i);
      }
    }
  }
}
