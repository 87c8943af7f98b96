package dev.iterlint.cli.project;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.Stream;

/** The characters of a file, and how to turn a changed text back into bytes of the same kind. */
public final class SourceText {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /** No decoder gives a lone surrogate, so one can stand for a byte. */
  private static final int ESCAPED_BYTE = 0xDC00;

  private final byte[] bytes;
  private final Charset encoding;
  private final byte[] mark;
  private final String text;

  /** The characters that stand for a byte which is not valid in the encoding. */
  private final BitSet strays = new BitSet();

  /** A byte-order mark overrules {@code declared}. */
  public SourceText(byte[] bytes, Charset declared) {
    Optional<Charset> marked =
        Stream.of(UTF_8, UTF_16LE, UTF_16BE)
            .filter(each -> startsWith(bytes, BYTE_ORDER_MARK.getBytes(each)))
            .findFirst();
    this.bytes = bytes;
    this.encoding = marked.orElse(declared);
    this.mark = marked.isPresent() ? BYTE_ORDER_MARK.getBytes(encoding) : new byte[0];
    String plain = new String(bytes, mark.length, bytes.length - mark.length, encoding);
    this.text = plain.indexOf('\uFFFD') < 0 ? plain : decodeWithStrays(plain);
  }

  public String text() {
    return text;
  }

  public byte[] bytes() {
    return bytes.clone();
  }

  public boolean hasBytes(byte[] other) {
    return Arrays.equals(bytes, other);
  }

  /** Whether each line feed is one byte, as tools that work by lines expect. */
  public boolean hasPlainLines() {
    return Arrays.equals("\n".getBytes(encoding), new byte[] {'\n'});
  }

  /** The bytes for a changed text; none if some character would not survive being written. */
  public Optional<byte[]> encode(String changed) {
    try {
      return hasBytes(bytesOf(text)) ? Optional.of(bytesOf(changed)) : Optional.empty();
    } catch (CharacterCodingException | UnsupportedOperationException cannotEncode) {
      return Optional.empty();
    }
  }

  private byte[] bytesOf(String characters) throws CharacterCodingException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(mark);
    int start = 0;
    for (int i = 0; i <= characters.length(); i++) {
      boolean isStray =
          i < characters.length()
              && strays.get(characters.charAt(i))
              && !(i > 0
                  && Character.isSurrogatePair(characters.charAt(i - 1), characters.charAt(i)));
      if (isStray || i == characters.length()) {
        ByteBuffer run = encoding.newEncoder().encode(CharBuffer.wrap(characters, start, i));
        out.write(run.array(), run.arrayOffset(), run.limit());
        start = i + 1;
      }
      if (isStray) {
        out.write(characters.charAt(i));
      }
    }
    return out.toByteArray();
  }

  /** Reads a stray byte as Latin-1, unless the file also has that character in its proper form. */
  private String decodeWithStrays(String valid) {
    CharsetDecoder decoder = encoding.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, mark.length, bytes.length - mark.length);
    CharBuffer out = CharBuffer.allocate(valid.length() + bytes.length);
    BitSet proper = new BitSet();
    valid.chars().forEach(proper::set);
    for (CoderResult result = decoder.decode(in, out, true);
        result.isError();
        result = decoder.decode(in, out, true)) {
      int stray = Byte.toUnsignedInt(in.get());
      char character = (char) (proper.get(stray) ? ESCAPED_BYTE + stray : stray);
      strays.set(character);
      out.put(character);
    }
    return out.flip().toString();
  }

  private static boolean startsWith(byte[] bytes, byte[] start) {
    return bytes.length >= start.length
        && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
  }
}
