import java.util.*;
import java.util.stream.*;

class Board {
  private final List<String> open = new ArrayList<>();
  void add(String t) { open.add(t); }
  void closeAll() { open.clear(); }
  Stream<String> openTickets() { return open.stream(); }
}
