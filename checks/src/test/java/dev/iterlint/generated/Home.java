package dev.iterlint.generated;

import static dev.iterlint.generated.Draft.lines;

/** Where a program keeps {@code $items}, the container that its mistake is about. */
enum Home {
  LOCAL,
  FIELD,
  PARAMETER;

  /** Makes and fills the container, and then runs the code on it. */
  String around(Draft draft, String type, String initializer, String fill, String code) {
    String declaration = type + " $items = " + initializer + ";";
    return switch (this) {
      case LOCAL -> lines(declaration, fill, code);
      case FIELD -> {
        boolean needsInput = initializer.contains("$input");
        draft.field(needsInput ? type + " $items;" : "final " + declaration);
        yield lines(needsInput ? "$items = " + initializer + ";" : "", fill, code);
      }
      case PARAMETER -> {
        // A list that is passed and never used would be a sign of another mistake.
        boolean needsInput = code.contains("$input");
        draft.method(
            "void process(%s $items, %sboolean $flag)"
                .formatted(type, needsInput ? "List<String> $input, " : ""),
            code);
        yield lines(
            declaration, fill, "process($items, %s$flag);".formatted(needsInput ? "$input, " : ""));
      }
    };
  }
}
