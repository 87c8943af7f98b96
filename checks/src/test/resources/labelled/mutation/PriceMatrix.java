// kind: bug
// want: {eu={pen=2}, us={ink=0}}
// fix: exact
// about: cells are removed from a Table under a loop over one of its rows
import com.google.common.collect.Table;
import com.google.common.collect.TreeBasedTable;
import java.util.Map;

public class PriceMatrix {
  private final Table<String, String, Integer> prices = TreeBasedTable.create();

  void delistFree(String region) {
    Map<String, Integer> row = prices.row(region);
    for (Map.Entry<String, Integer> cell : row.entrySet()) {
      if (cell.getValue() == 0) {
        prices.remove(region, cell.getKey());
      }
    }
  }

  public static String run() throws Exception {
    PriceMatrix matrix = new PriceMatrix();
    matrix.prices.put("eu", "cap", 0);
    matrix.prices.put("eu", "ink", 0);
    matrix.prices.put("eu", "pen", 2);
    matrix.prices.put("us", "ink", 0);
    matrix.delistFree("eu");
    return matrix.prices.toString();
  }
}
