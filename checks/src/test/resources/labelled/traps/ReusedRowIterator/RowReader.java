import java.util.*;
import java.io.*;

class RowReader implements Iterator<int[]> {
  private final int[] row = new int[1];
  private final int total;
  RowReader(int total) { this.total = total; }
  public boolean hasNext() { return row[0] < total; }
  public int[] next() { row[0]++; return row; }
}
