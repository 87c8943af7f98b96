package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The lines of an invoice, with two collections that are built for nothing. */
public final class Invoice {
  /** One position on the invoice. */
  public record Line(String article, long cents, boolean shipped) {}

  private final List<Line> lines = new ArrayList<>();

  public void add(Line line) {
    lines.add(line);
  }

  /** CopyBeforeTraversal: the loop only reads, so it needs no snapshot. */
  public long totalCents() {
    long total = 0;
    for (Line line : new ArrayList<>(lines)) {
      total += line.cents();
    }
    return total;
  }

  /** CollectBeforeTraversal: the first open line settles the question. */
  public boolean isComplete() {
    return lines.stream().filter(line -> !line.shipped()).collect(Collectors.toList()).isEmpty();
  }

  /** This copy is needed, and is not reported: the loop changes the list. */
  public void moveShippedTo(Invoice other) {
    for (Line line : new ArrayList<>(lines)) {
      if (line.shipped()) {
        lines.remove(line);
        other.add(line);
      }
    }
  }
}
