package io.sojourn.expression;

import java.util.ArrayList;
import java.util.List;

/** One word, number, quoted text or sign of an expression, and where it starts and ends. */
record Token(Token.Type type, String text, int start, int end) {
  enum Type {
    NUMBER,
    WORD,
    QUOTED,
    SIGN,
    END
  }

  private static final List<String> PAIRS = List.of("<=", ">=", "!=", "==");

  /** Splits text into tokens, the last of which is the end. A character of no use is a sign. */
  static List<Token> split(String text) {
    List<Token> tokens = new ArrayList<>();
    int position = 0;
    while (position < text.length()) {
      if (Character.isWhitespace(text.charAt(position))
          || Character.isSpaceChar(text.charAt(position))) {
        position++;
      } else {
        Token token = next(text, position);
        tokens.add(token);
        position = token.end();
      }
    }
    tokens.add(new Token(Type.END, "", position, position));
    return tokens;
  }

  boolean is(String symbol) {
    return (type == Type.SIGN || type == Type.WORD) && text.equals(symbol);
  }

  private static Token next(String text, int start) {
    char first = text.charAt(start);
    if (isDigit(text, start) || (first == '.' && isDigit(text, start + 1))) {
      return number(text, start);
    }
    if (first == '"' || first == '\'') {
      return quoted(text, start);
    }
    int end = start + 1;
    if (Character.isLetter(first) || first == '_') {
      while (end < text.length()
          && (Character.isLetterOrDigit(text.charAt(end)) || text.charAt(end) == '_')) {
        end++;
      }
      return new Token(Type.WORD, text.substring(start, end), start, end);
    }
    if (end < text.length() && PAIRS.contains(text.substring(start, end + 1))) {
      end++;
    }
    String sign =
        switch (text.substring(start, end)) {
          case "==" -> "=";
          case "≤" -> "<=";
          case "≥" -> ">=";
          case "−" -> "-";
          default -> text.substring(start, end);
        };
    return new Token(Type.SIGN, sign, start, end);
  }

  private static Token number(String text, int start) {
    int end = digits(text, start);
    if (text.startsWith(".", end)) {
      end = digits(text, end + 1);
    }
    if (text.regionMatches(true, end, "e", 0, 1)) {
      int exponent =
          text.startsWith("-", end + 1) || text.startsWith("+", end + 1) ? end + 2 : end + 1;
      end = isDigit(text, exponent) ? digits(text, exponent) : end;
    }
    return new Token(Type.NUMBER, text.substring(start, end), start, end);
  }

  /** A quote mark inside the text is written twice. One that is never closed is a stray sign. */
  private static Token quoted(String text, int start) {
    String mark = text.substring(start, start + 1);
    int close = text.indexOf(mark, start + 1);
    while (close >= 0 && text.startsWith(mark, close + 1)) {
      close = text.indexOf(mark, close + 2);
    }
    return close < 0
        ? new Token(Type.SIGN, mark, start, start + 1)
        : new Token(
            Type.QUOTED,
            text.substring(start + 1, close).replace(mark + mark, mark),
            start,
            close + 1);
  }

  private static int digits(String text, int start) {
    int end = start;
    while (isDigit(text, end)) {
      end++;
    }
    return end;
  }

  private static boolean isDigit(String text, int at) {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }
}
