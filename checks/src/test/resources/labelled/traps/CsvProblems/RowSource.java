import java.util.Iterator;
import java.util.List;

public class RowSource {
  private final List<String> data;
  private int row;
  RowSource(List<String> data) {
    this.data = data;
  }
  int getRowNumber() {
    return row;
  }
  Iterator<String> rows() {
    row = 0;
    return new Iterator<>() {
      public boolean hasNext() {
        return row < data.size();
      }
      public String next() {
        return data.get(row++);
      }
    };
  }
}
