// kind: waste
// want: 7.5
// fix: exact
// about: a copy goes to a static wildcard helper that reads it once
import java.util.ArrayList;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;

public class QuarryLoads {
  private static double sum(Collection<? extends Number> values) {
    double total = 0;
    for (Number value : values) {
      total += value.doubleValue();
    }
    return total;
  }

  static double tonnage() {
    Set<Double> loads = new TreeSet<>();
    loads.add(2.5);
    loads.add(5.0);
    return sum(new ArrayList<>(loads));
  }

  public static String run() throws Exception {
    return String.valueOf(tonnage());
  }
}
