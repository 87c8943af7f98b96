// kind: clean
// want: true/3
// about: isEmpty() follows a mapping whose helper numbers every element
import java.util.List;
import java.util.stream.Collectors;

public class TicketPrinter {
  private int issued;

  private String issue(String name) {
    return name + ++issued;
  }

  boolean printAll(List<String> names) {
    return !names.stream().map(this::issue).collect(Collectors.toList()).isEmpty();
  }

  public static String run() throws Exception {
    TicketPrinter printer = new TicketPrinter();
    return printer.printAll(List.of("a", "b", "c")) + "/" + printer.issued;
  }
}
