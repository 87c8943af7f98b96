package dev.iterlint.fix;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.Tree;
import dev.iterlint.syntax.SourceUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * The edits to a file's imports that a series of fixes needs. Error Prone's own import handling is
 * not used for patching: it sorts the whole list again and writes it with LF line endings.
 */
final class ImportList {
  private final SourceUnit unit;
  private final Layout layout;
  private final List<Edit> applied = new ArrayList<>();
  private final Set<String> added = new HashSet<>();
  private final Set<ImportTree> removed = new HashSet<>();
  private final Set<ImportTree> restored = new HashSet<>();

  ImportList(SourceUnit unit) {
    this.unit = unit;
    this.layout = Layout.of(unit);
  }

  /** The fix's edits, with those that the imports need once it has joined the earlier fixes. */
  List<Edit> withImportEdits(List<Edit> own, Set<String> needed) {
    applied.addAll(own);
    Map<Integer, String> insertions = new TreeMap<>();
    List<Edit> edits = new ArrayList<>();
    for (String name : needed) {
      if (added.add(name)) {
        Edit insertion = insertion(name);
        insertions.merge(insertion.start(), insertion.text(), String::concat);
      }
    }
    for (ImportTree each : imports()) {
      String name = TypeNames.simpleName(each.getQualifiedIdentifier().toString());
      Edit deletion = layout.deletion(unit.start(each), unit.end(each));
      if (removed.contains(each)) {
        if (mentions(own, name) && restored.add(each)) {
          insertions.merge(
              deletion.start(),
              unit.text().substring(deletion.start(), deletion.end()),
              String::concat);
        }
      } else if (erases(own, name) && isUnused(name)) {
        removed.add(each);
        edits.add(deletion);
        blankLineLeftBy(each).ifPresent(edits::add);
      }
    }
    insertions.forEach((position, text) -> edits.add(new Edit(position, position, text)));
    edits.addAll(own);
    edits.sort(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end));
    return edits;
  }

  /** Whether an earlier fix imported another class of the same simple name. */
  boolean clashesWith(Fix fix) {
    Set<String> taken =
        Sets.difference(added, fix.imports()).stream()
            .map(TypeNames::simpleName)
            .collect(toImmutableSet());
    return fix.imports().stream().map(TypeNames::simpleName).anyMatch(taken::contains);
  }

  /** The blank line after a group of imports, once the last of them has gone. */
  private Optional<Edit> blankLineLeftBy(ImportTree gone) {
    List<ImportTree> all = imports();
    int first = all.indexOf(gone);
    int last = first;
    while (first > 0 && unit.line(all.get(first - 1)) + 1 >= unit.line(all.get(first))) {
      first--;
    }
    while (last + 1 < all.size() && unit.line(all.get(last)) + 1 >= unit.line(all.get(last + 1))) {
      last++;
    }
    int start = layout.nextLineStart(unit.end(all.get(last)));
    int end = start < 0 ? -1 : layout.nextLineStart(start);
    return end >= 0
            && added.isEmpty()
            && restored.isEmpty()
            && removed.containsAll(all.subList(first, last + 1))
            && layout.followsBlankLine(unit.start(all.get(first)))
        ? Optional.of(new Edit(start, end, ""))
        : Optional.empty();
  }

  private List<ImportTree> imports() {
    return ImmutableList.copyOf(Iterables.filter(unit.tree().getImports(), unit::hasSource));
  }

  private Edit insertion(String name) {
    String line = "import " + name + ";";
    ImportTree previous = null;
    ImportTree next = null;
    for (ImportTree each : imports()) {
      String other = each.getQualifiedIdentifier().toString();
      if (each.isStatic()) {
        continue;
      }
      if (other.compareTo(name) < 0
          && (previous == null || sharedPrefix(other, name) >= sharedPrefix(previous, name))) {
        previous = each;
      } else if (other.compareTo(name) > 0
          && (next == null || sharedPrefix(other, name) > sharedPrefix(next, name))) {
        next = each;
      }
    }
    if (next != null
        && (previous == null || sharedPrefix(next, name) > sharedPrefix(previous, name))) {
      int start = layout.deletion(unit.start(next), unit.end(next)).start();
      return new Edit(start, start, layout.withLineEndings(line + "\n"));
    }
    Tree anchor =
        previous != null
            ? previous
            : Iterables.getLast(ImmutableList.<Tree>copyOf(imports()), unit.tree().getPackage());
    if (anchor == null) {
      return new Edit(0, 0, layout.withLineEndings(line + "\n"));
    }
    int end = layout.afterTrailingComment(unit.end(anchor));
    int nextLine = layout.nextLineStart(end);
    return nextLine < 0
        ? new Edit(unit.end(anchor), unit.end(anchor), " " + line)
        : new Edit(
            nextLine,
            nextLine,
            layout.withLineEndings((previous == null ? "\n" : "") + line + "\n"));
  }

  private static int sharedPrefix(ImportTree existing, String name) {
    return sharedPrefix(existing.getQualifiedIdentifier().toString(), name);
  }

  /** The number of leading package segments that two names have in common. */
  private static int sharedPrefix(String one, String other) {
    return CharMatcher.is('.').countIn(Strings.commonPrefix(one, other));
  }

  private boolean erases(List<Edit> own, String name) {
    return !name.equals("*")
        && own.stream()
            .anyMatch(edit -> unit.text().substring(edit.start(), edit.end()).contains(name));
  }

  private boolean isUnused(String name) {
    List<Integer> mentions = NameMentions.of(unit).positions(name);
    return !mentions.isEmpty()
        && !mentions(applied, name)
        && mentions.stream()
            .allMatch(
                position ->
                    applied.stream()
                        .anyMatch(edit -> edit.start() <= position && position < edit.end()));
  }

  static boolean mentions(List<Edit> edits, String name) {
    Pattern word = Pattern.compile("(?<![\\w$.])" + Pattern.quote(name) + "(?![\\w$])");
    return edits.stream().anyMatch(edit -> word.matcher(edit.text()).find());
  }
}
