// kind: waste
// want: 8
// fix: exact
// about: an ArrayList is cloned and cast back for one reading loop
import java.util.ArrayList;

public class LegacyColumns {
  private final ArrayList<String> columns = new ArrayList<>();

  @SuppressWarnings("unchecked")
  int widest() {
    int widest = 0;
    for (String column : (ArrayList<String>) columns.clone()) {
      widest = Math.max(widest, column.length());
    }
    return widest;
  }

  public static String run() throws Exception {
    LegacyColumns table = new LegacyColumns();
    table.columns.add("id");
    table.columns.add("postcode");
    return String.valueOf(table.widest());
  }
}
