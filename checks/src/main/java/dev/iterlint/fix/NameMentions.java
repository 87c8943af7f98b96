package dev.iterlint.fix;

import com.google.common.base.Splitter;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.errorprone.util.ErrorProneComment;
import com.google.errorprone.util.ErrorProneToken;
import com.google.errorprone.util.ErrorProneTokens;
import com.sun.tools.javac.parser.Tokens.TokenKind;
import dev.iterlint.syntax.SourceUnit;
import java.util.List;

/** Where a file uses simple names that an import could be there for, in code and in Javadoc. */
final class NameMentions {
  private static final Splitter WORDS = Splitter.onPattern("[^\\p{javaJavaIdentifierPart}]+");

  private final ListMultimap<String, Integer> positions = ArrayListMultimap.create();

  private NameMentions(SourceUnit unit) {
    boolean afterDot = false;
    for (ErrorProneToken token : ErrorProneTokens.getTokens(unit.text(), unit.state().context)) {
      if (token.kind() == TokenKind.IDENTIFIER && !afterDot) {
        positions.put(token.name().toString(), token.pos());
      }
      afterDot = token.kind() == TokenKind.DOT;
      for (ErrorProneComment comment : token.comments()) {
        if (comment.getText().startsWith("/**") || comment.getText().startsWith("///")) {
          WORDS.split(comment.getText()).forEach(word -> positions.put(word, comment.getPos()));
        }
      }
    }
  }

  static NameMentions of(SourceUnit unit) {
    return unit.analysis(NameMentions.class, NameMentions::new);
  }

  List<Integer> positions(String name) {
    return positions.get(name);
  }
}
