import java.util.Collections;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Uses of {@code ==} that work. Strings stand in classes of their own, or would be a convention.
 */
class QuietIdentity {
  static final Integer ZERO = 0;

  static class Sentinels {
    static final String END = "end";
    static final String GAP = new String("gap");

    long count(List<String> lines) {
      lines.add(END);
      return lines.stream().filter(line -> line == END || line == GAP).count();
    }
  }

  static class Unchanged {
    void trim(ListIterator<String> names) {
      while (names.hasNext()) {
        String name = names.next();
        String trimmed = name.trim();
        if (trimmed != name) {
          names.set(trimmed);
        }
      }
    }
  }

  static class Convention {
    long count(List<String[]> names, String uri, String prefix, String local) {
      return names.stream().filter(n -> n[0] == uri || n[1] == prefix || n[2] == local).count()
          + Stream.of(names.get(0)).filter(part -> part == uri).count();
    }
  }

  long cachedBoxes(List<Integer> numbers, List<Boolean> flags, Boolean wanted, int limit) {
    return numbers.stream().filter(n -> n == ZERO || n == limit).count()
        + flags.stream().filter(flag -> flag == wanted).count();
  }

  boolean fastPath(List<Long> ids, Long wanted) {
    return ids.stream().anyMatch(id -> id == wanted || (id != null && id.equals(wanted)));
  }

  boolean fastPathBeforeHelper(List<Long> ids, Long wanted) {
    return ids.stream().anyMatch(id -> id != wanted && !isClose(id, wanted));
  }

  private static boolean isClose(Long one, Long other) {
    return Math.abs(one - other) < 2;
  }

  boolean onlyWhenNull(List<Long> ids, Long wanted) {
    return ids.stream().anyMatch(id -> id == null || wanted == null ? id == wanted : id > 0);
  }

  void defaultCameBack(List<String> keys, Map<String, Long> ids, Long missing, List<String> out) {
    for (String key : keys) {
      Long id = ids.getOrDefault(key, missing);
      if (id == missing) {
        out.add(key);
      }
    }
  }

  void sameCollection(List<Long> ids, StringBuilder out) {
    Long last = ids.get(ids.size() - 1);
    Long highest = Collections.max(ids);
    for (Long id : ids) {
      out.append(id != last ? "," : "").append(id != highest ? "-" : "");
      for (Long other : ids) {
        out.append(id != other ? "x" : "");
      }
    }
  }

  long announced(List<Long> ids, Long wanted) {
    // Only the same instance counts.
    return ids.stream().filter(id -> id == wanted).count();
  }

  @SuppressWarnings("ReferenceEquality")
  long suppressedElsewhere(List<Long> ids, Long wanted) {
    return ids.stream().filter(id -> id == wanted).count();
  }

  long onlyConstants(List<java.lang.reflect.Method> methods) {
    return Stream.of("a", "b").filter(name -> name == "a").count()
        + methods.stream().filter(method -> method.getName() == "run").count();
  }

  static class InternedByTheJdk {
    boolean shareOnePackage(List<Class<?>> types) {
      String shared = null;
      for (Class<?> type : types) {
        if (shared != null && shared != type.getPackageName()) {
          return false;
        }
        shared = type.getPackageName();
      }
      return true;
    }
  }

  static class FastPathByEarlyExit {
    long count(List<String> paths, String prefix) {
      return paths.stream().filter(path -> isUnder(path, prefix)).count();
    }

    private static boolean isUnder(String path, String prefix) {
      if (path == prefix) {
        return true;
      }
      return path != null && prefix != null && path.startsWith(prefix);
    }
  }

  static class TableOfNamedConstants {
    private static final String[] KINDS = {java.io.File.separator, java.io.File.pathSeparator};

    static int positionOf(String kind) {
      for (int i = 0; i < KINDS.length; i++) {
        if (kind == KINDS[i]) {
          return i;
        }
      }
      return -1;
    }
  }

  enum Shape {
    TEXT(String.class.getName()),
    LIST(List.class.getName());

    final String className;

    Shape(String className) {
      this.className = className;
    }

    static Shape of(Object value) {
      for (Shape shape : values()) {
        if (shape.className == value.getClass().getName()) {
          return shape;
        }
      }
      return TEXT;
    }
  }
}
