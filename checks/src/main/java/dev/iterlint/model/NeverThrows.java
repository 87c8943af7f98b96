package dev.iterlint.model;

import com.google.common.base.CharMatcher;
import com.sun.tools.javac.code.Type;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * The reading calls that accept all input but null. Every other one counts as one that validates,
 * so a method that is missing here costs a finding at most.
 */
final class NeverThrows {
  /** The methods of {@link Purity#VALUE_CLASSES} whose names mean the same in all of them. */
  private static final Pattern VALUE_METHOD =
      Pattern.compile(
          "is(?!Supported|Probable).*|[a-z]+Value|equals.*|compare(To|ToIgnoreCase|Unsigned)?|hash(Code)?|name|ordinal|signum|length"
              + "|get(Year|Month|DayOf.*|Hour|Minute|Second|Nano|Seconds|Days|Months|Years|EpochSecond|Language)");

  private static final MethodTable<Boolean> LISTED =
      MethodTable.listing(
          """
          java.lang.String: chars codePoints concat contains contentEquals endsWith indexOf/1
          java.lang.String: indexOf/2 intern join lastIndexOf lines regionMatches replace startsWith
          java.lang.String: strip stripLeading stripTrailing toCharArray toLowerCase toUpperCase
          java.lang.String: trim valueOf/1
          java.lang.Character: digit getNumericValue toLowerCase toUpperCase toString(char) valueOf
          java.lang.Integer: bitCount max min sum toBinaryString toHexString toString valueOf(int)
          java.lang.Long: bitCount max min sum toBinaryString toHexString toString valueOf(long)
          java.lang.Double: max min sum toString valueOf(double)
          java.lang.Boolean: parseBoolean toString valueOf
          java.lang.Math: abs cbrt ceil cos exp floor hypot log log10 max min pow rint round sin sqrt
          java.math.BigDecimal: abs/0 add/1 max min multiply/1 negate/0 subtract/1 valueOf(long)/1
          java.math.BigInteger: abs add max min multiply negate subtract valueOf
          Objects: nonNull toString
          optionals: empty ifPresent of orElse orElseGet stream
          Optional: filter flatMap map ofNullable or
          Comparator: comparing comparingDouble comparingInt comparingLong naturalOrder nullsFirst
          Comparator: nullsLast reverseOrder reversed thenComparing thenComparingDouble
          Comparator: thenComparingInt thenComparingLong
          regex.Pattern: asMatchPredicate asPredicate matcher quote split splitAsStream
          stream.Collectors: averagingDouble averagingInt averagingLong counting filtering groupingBy
          stream.Collectors: joining mapping partitioningBy summingDouble summingInt summingLong
          stream.Collectors: toCollection toList toSet toUnmodifiableList toUnmodifiableSet
          com.google.common.base.Joiner: on skipNulls
          com.google.common.base.Strings: emptyToNull nullToEmpty
          java.lang.StringBuilder: <init>/0 <init>(String)
          StringJoiner: <init>
          """);

  /** These take a regular expression, and then perhaps a replacement. */
  private static final MethodTable<Boolean> MATCHING =
      MethodTable.listing("java.lang.String: matches replaceAll replaceFirst split");

  /** The reads of collections that need an element, a position or a range to be there. */
  private static final MethodTable<Boolean> PARTIAL_READS =
      MethodTable.listing(
          """
          Collections: max min newSetFromMap
          EnumMap: <init>(Map)
          Arrays: binarySearch/4 binarySearch/5 equals/6 equals/7 stream/3
          List: listIterator/1 subList
          SortedMap NavigableMap: headMap subMap tailMap
          SortedSet NavigableSet: headSet subSet tailSet
          Vector: elementAt
          """);

  private NeverThrows() {}

  static boolean holdsFor(Call call) {
    String owner = call.method().owner.getQualifiedName().toString();
    if (LISTED.lookup(call) != null) {
      return true;
    }
    if (MATCHING.lookup(call) != null) {
      return hasValidPattern(call);
    }
    if (Purity.VALUE_CLASSES.contains(owner) || Purity.ACCUMULATORS.contains(owner)) {
      return VALUE_METHOD.matcher(call.name()).matches()
          || (call.isNamed("toString") && call.arity() == 0);
    }
    Access access = Access.of(call);
    return PARTIAL_READS.lookup(call) == null
        && access != Access.NEXT
        && access != Access.PREVIOUS
        && Copying.TABLE.lookup(call) != Copying.RESIZES
        && !takesUncheckedCount(call);
  }

  /** A capacity, a limit or a chunk size must not be negative. */
  private static boolean takesUncheckedCount(Call call) {
    boolean takesCounts =
        call.isConstructor()
            || Role.LIMIT.matches(call)
            || Role.SKIP.matches(call)
            || View.TABLE.lookup(call) != null;
    return takesCounts
        && (call.isReference()
            ? call.parameterTypes().stream().anyMatch(Type::isPrimitive)
            : call.arguments().stream()
                .anyMatch(
                    count ->
                        count.type().isIntegral()
                            && !(count.constant() instanceof Number number
                                && number.longValue() > 0)
                            && !Access.SIZE.matches(Call.at(count))));
  }

  private static boolean hasValidPattern(Call call) {
    List<Place> texts = call.arguments();
    if (texts.isEmpty()
        || !(texts.get(0).constant() instanceof String regex)
        || (texts.size() > 1 && !isPlain(texts.get(1)))) {
      return false;
    }
    try {
      Pattern.compile(regex);
      return true;
    } catch (PatternSyntaxException invalid) {
      return false;
    }
  }

  private static boolean isPlain(Place replacement) {
    return replacement.constant() != null
        && CharMatcher.anyOf("$\\").matchesNoneOf(String.valueOf(replacement.constant()));
  }
}
