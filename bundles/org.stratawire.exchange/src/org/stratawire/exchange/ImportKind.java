package org.stratawire.exchange;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.stratawire.exchange.dxf.DxfFile;
import org.stratawire.exchange.table.TextFiles;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.solver.InputException;

/** The formats that can be imported. */
public enum ImportKind {
  /** A NEC deck. */
  DECK,
  /** A DXF drawing, or a DWG file that is then refused. */
  DRAWING,
  /** A table of wires. */
  TABLE;

  private static final int SNIFFED = 1 << 16;

  /**
   * Tells a file's format by its extension, or else by how it starts.
   *
   * @throws InputException if it cannot be read, or is a case already
   */
  public static ImportKind of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith("." + CaseFiles.EXTENSION)) {
      throw new InputException("this is a case already. Open or solve it");
    } else if (name.endsWith(".nec")) {
      return DECK;
    } else if (name.endsWith(".dxf") || name.endsWith(".dwg")) {
      return DRAWING;
    }
    byte[] bytes = TextFiles.bytes(file, DxfFile.MOST_BYTES);
    String head =
        new String(bytes, 0, Math.min(bytes.length, SNIFFED), StandardCharsets.ISO_8859_1)
            .replace("\0", "");
    if (head.startsWith("AutoCAD")
        || head.matches("(?s)AC10\\d\\d.*")
        || Pattern.compile("(?m)^ *SECTION *$").matcher(head).find()) {
      return DRAWING;
    }
    return !name.endsWith(".csv")
            && Pattern.compile("(?im)^\\W{0,9}(G[WAH][\\s,]+\\S+[\\s,]|SY\\s.*=|C[ME]\\b)")
                .matcher(head)
                .find()
        ? DECK
        : TABLE;
  }
}
