// kind: waste
// want: [heap 3, threads 8]
// fix: exact
// about: a whole map is copied into a LinkedHashMap for one forEach
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class GaugeExporter {
  private final Map<String, Integer> gauges = new TreeMap<>();

  void set(String name, int value) {
    gauges.put(name, value);
  }

  List<String> scrape() {
    List<String> lines = new ArrayList<>();
    new LinkedHashMap<>(gauges).forEach((name, value) -> lines.add(name + " " + value));
    return lines;
  }

  public static String run() throws Exception {
    GaugeExporter exporter = new GaugeExporter();
    exporter.set("threads", 8);
    exporter.set("heap", 3);
    return exporter.scrape().toString();
  }
}
