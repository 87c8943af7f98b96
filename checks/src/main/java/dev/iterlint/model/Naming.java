package dev.iterlint.model;

import dev.iterlint.syntax.Call;
import java.util.regex.Pattern;
import org.jetbrains.annotations.Contract;
import org.jspecify.annotations.Nullable;

/** What names commonly mean in any project. Unlike the other tables, these are guesses. */
public enum Naming {
  GETTER("(get|is|has)(?!(And|Next|Or)(?![a-z]))[A-Z].*"),
  SETTER("set[A-Z].*"),
  NEXT("next.*"),
  LOOKUP("get.*"),
  ID("id|getId"),
  EQUALS("equals"),
  EQUALITY("equal.*|contentEquals"),
  ANY_COMPARISON("(?i).*(equal|compare|matches|same).*"),
  ORDER("compare.*|(is)?([Bb]efore|[Aa]fter)"),
  /** Gives the whole value in another form. */
  CONVERSION(
      "(as|to|getAs)[A-Z].*|(int|long|double|float|boolean|char|byte|short)Value|trim|strip.*|split|replace.*|substring|intern"),
  UNSIGNED("toUnsigned.*"),
  CHARACTER_AT("charAt"),
  TO_STRING("toString"),
  PARSING("parse.*"),
  LOGGING("print(ln|f)?|log|trace|debug|info|warn(ing)?|error|fine(r|st)?"),
  /** A test that tells an option or header from the value after it. */
  MARKER_TEST("is(Empty|Blank)|is(Option|Flag|Key|Marker|Header|Escape|Operator).*"),
  ESCAPE("(?i)(is)?_?esc(ape.*)?"),
  /** A method or constant that has to do with escapes. */
  ESCAPING("(?i)(.*(escap|quot|stuff).*|(.*_)?esc(_.*)?)"),
  /** A word of a command line, which may be about the word after it. */
  OPTION("--?[a-zA-Z].*|--"),
  /** A method that deals with a single element. */
  ONE_ONLY("(?!.*(Each|Every|All))(.*(First|One|Once|Next|Single)|first|next|poll|pop)(?![a-z]).*"),
  /** Data that is said to be in order. */
  SORTED("(?i).*(sorted|ordered|in_?order|ascending|descending).*"),
  /** A variable that is named for being a copy, and not for what it holds. */
  COPY("(?i).*(copy|snapshot|clone|te?mp|list|array)"),
  /** Character codes that are wanted as numbers. */
  CODES("(?i).*ascii.*"),
  /** A comment that announces a copy. */
  COPY_REMARK(
      "(?is).*\\b(cop(y|ies|ied)|snapshot|clone|unpack|mutable|materiali[sz]e|(in)?to an? (\\w+ )?(array|list))\\b.*"),
  /** A comment by which a tool finds the literals of its line. */
  LITERAL_MARKER(".*(NON-NLS|NOI18N).*"),
  AFFIX_TEST("(starts|ends)With|contains"),
  PATTERN_TEST("matches"),
  /** The class of a lexer's or pull parser's output. */
  TOKEN(".*(Token|Lexeme|Event|Instruction)"),
  TOKEN_KIND_TEST(
      "is(Start|End|Begin|Open|Close|Separator|Delimiter|Comma|Colon|Dot|Sign|Prefix).*"),
  /** A class or factory that is named after the JDK's concurrent collections. */
  CONCURRENT("(?i).*(concurrent|copyonwrite).*"),
  /** An annotation that says that a member is used under a lock. */
  LOCKING("(.*\\.)?(GuardedBy|Synchronized|Locked(\\..*)?)"),
  /** A method that does not return. */
  ENDING("(abort|die|exit|fail|halt|panic|raise|reject|rethrow|throw)([A-Z].*)?"),
  /** A class that keeps one object for each value. */
  POOL(".*(SymbolTable|Interner|StringPool|NamePool)"),

  // Test libraries agree on these.
  ASSERTION("assert.*"),
  ASSERTION_OF_TRUTH("assertTrue"),
  EXPECTATION("(assert|check|expect|verify).*"),
  FAILURE("fail"),
  STUBBING("when|given|expect");

  /** The method by which a pool of any class gives its one object for a value. */
  public static final String INTERN = "intern";

  private final Pattern names;

  Naming(String regex) {
    this.names = Pattern.compile(regex);
  }

  public boolean matches(CharSequence name) {
    return names.matcher(name).matches();
  }

  @Contract("null -> false")
  public boolean matches(@Nullable Call call) {
    return call != null && matches(call.name());
  }
}
