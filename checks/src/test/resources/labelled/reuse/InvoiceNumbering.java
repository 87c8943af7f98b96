// kind: bug
// want: [INV-1, INV-2] next=3
// fix: exact
// about: the pipeline has a side effect, so rebuilding it for the second terminal would renumber
import java.util.List;
import java.util.stream.Stream;

public class InvoiceNumbering {
  private int next = 1;

  private String allocate(String order) {
    return "INV-" + next++;
  }

  List<String> issue(List<String> orders) {
    Stream<String> invoices = orders.stream().map(this::allocate);
    if (invoices.anyMatch(number -> number.length() > 12)) {
      throw new IllegalStateException("number range exhausted");
    }
    return invoices.toList();
  }

  public static String run() throws Exception {
    InvoiceNumbering books = new InvoiceNumbering();
    return books.issue(List.of("o1", "o2")) + " next=" + books.next;
  }
}
