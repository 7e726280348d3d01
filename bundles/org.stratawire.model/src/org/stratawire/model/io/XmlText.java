package org.stratawire.model.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stratawire.model.value.Literals;

/** Decodes the bytes of an XML file as editors really save it. */
final class XmlText {
  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']+)");

  private XmlText() {}

  /** The first bytes count for more than the declaration, which editors do not update. */
  static String decode(byte[] bytes) throws CaseFileException {
    String head = new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1);
    Charset charset = StandardCharsets.UTF_8;
    Matcher declared = DECLARED.matcher(head);
    if (head.startsWith("\u00ff\u00fe") || head.startsWith("<\0")) {
      charset = StandardCharsets.UTF_16LE;
    } else if (head.startsWith("\u00fe\u00ff") || head.startsWith("\0<")) {
      charset = StandardCharsets.UTF_16BE;
    } else if (declared.lookingAt()
        && !declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")) {
      try {
        charset = Charset.forName(declared.group(1));
      } catch (IllegalArgumentException e) {
        throw new CaseFileException(
            1,
            "the encoding "
                + Literals.quote(declared.group(1))
                + " is unknown. Save the file as UTF-8");
      }
    }
    CharBuffer text = CharBuffer.allocate(bytes.length);
    boolean broken = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
    String decoded = text.flip().toString();
    if (broken) {
      int line = 1 + (int) decoded.chars().filter(each -> each == '\n').count();
      throw new CaseFileException(
          line,
          "the text is not in the encoding " + charset + ". If this is a case, save it as UTF-8");
    }
    return decoded.startsWith("\ufeff") ? decoded.substring(1) : decoded;
  }
}
