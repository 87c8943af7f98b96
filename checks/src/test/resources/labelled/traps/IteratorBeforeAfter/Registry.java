import java.util.*;

class Registry {
  private final List<String> names = new ArrayList<>();
  void register(String n) { names.add(n); }
  List<String> names() { return names; }
}
