package org.stratawire.cli;

import java.nio.file.Path;
import java.util.List;
import org.stratawire.exchange.table.SoundingTable;
import org.stratawire.exchange.table.TableFile;
import org.stratawire.exchange.table.Traverses;
import org.stratawire.model.Sounding;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say how a table of soundings is read. */
final class SoundingFlags {
  @Mixin TableFlags table = new TableFlags();

  @Option(
      names = "--unit",
      paramLabel = "mm|cm|m|km|in|ft|yd",
      description =
          "The unit of the lengths whose columns name none. Default: what the table says, or else m.")
  String unit = "";

  /** Returns every sounding of a file, and prints the reader's notes. */
  List<Sounding> read(Path file, Console console) {
    Traverses read = SoundingTable.read(TableFile.open(file), table.options(unit));
    TableFlags.withWayOut(read.notes()).forEach(note -> console.note(file.toString(), note));
    return read.soundings();
  }
}
