package demo;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** Figures about one day's sales. */
public final class SalesReport {
  /** One sale, in cents. */
  public record Sale(String product, long cents) {}

  private final List<Sale> sales;

  public SalesReport(List<Sale> sales) {
    this.sales = List.copyOf(sales);
  }

  public List<String> shares() {
    Iterator<Sale> each = sales.iterator();
    long total = 0;
    while (each.hasNext()) {
      total += each.next().cents();
    }
    List<String> shares = new ArrayList<>();
    while (each.hasNext()) {
      Sale sale = each.next();
      shares.add(sale.product() + ": " + 100 * sale.cents() / total + "%");
    }
    return shares;
  }

  public String largeSales(long threshold) {
    Stream<Sale> large = sales.stream().filter(sale -> sale.cents() >= threshold);
    return large.count() + " large sales: " + large.map(Sale::product).toList();
  }

  public Iterable<String> products() {
    Stream<String> products = sales.stream().map(Sale::product);
    return products::iterator;
  }

  public List<String> refundedProducts() {
    List<String> refunded = new ArrayList<>();
    for (Iterator<Sale> each = sales.iterator(); each.hasNext(); ) {
      if (each.next().cents() < 0) {
        refunded.add(each.next().product());
      }
    }
    return refunded;
  }
}
