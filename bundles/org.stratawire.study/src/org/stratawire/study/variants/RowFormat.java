package org.stratawire.study.variants;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;

/** The bytes of a row in the store. They end with a checksum, so a damaged row is never read. */
final class RowFormat {
  private RowFormat() {}

  private interface Writer<T> {
    void write(DataOutputStream out, T item) throws IOException;
  }

  private interface Reader<T> {
    T read(DataInputStream in) throws IOException;
  }

  static byte[] encode(VariantRow row) throws IOException {
    var bytes = new ByteArrayOutputStream();
    var out = new DataOutputStream(bytes);
    out.writeInt(row.index());
    writeList(out, row.inputs(), RowFormat::writeText);
    writeNumbers(out, row.frequencies());
    writeList(out, row.outcomes(), RowFormat::writeOutcome);
    out.writeLong(checksum(bytes.toByteArray(), bytes.size()));
    return bytes.toByteArray();
  }

  /** Returns the row, or nothing if its bytes are not whole. */
  static Optional<VariantRow> decode(byte[] bytes) throws IOException {
    int length = bytes.length - Long.BYTES;
    if (length <= 0 || ByteBuffer.wrap(bytes).getLong(length) != checksum(bytes, length)) {
      return Optional.empty();
    }
    var in = new DataInputStream(new ByteArrayInputStream(bytes));
    return Optional.of(
        new VariantRow(
            in.readInt(),
            readList(in, RowFormat::readText),
            readNumbers(in),
            readList(in, RowFormat::readOutcome)));
  }

  private static void writeOutcome(DataOutputStream out, Outcome outcome) throws IOException {
    out.writeByte(outcome.state().ordinal());
    writeText(out, outcome.remark());
    writeList(out, outcome.measures(), RowFormat::writeMeasure);
    writeList(out, outcome.differences(), RowFormat::writeMeasure);
    writeList(out, outcome.warnings(), RowFormat::writeText);
  }

  private static Outcome readOutcome(DataInputStream in) throws IOException {
    return new Outcome(
        Outcome.State.values()[in.readByte()],
        readText(in),
        readList(in, RowFormat::readMeasure),
        readList(in, RowFormat::readMeasure),
        readList(in, RowFormat::readText));
  }

  private static void writeMeasure(DataOutputStream out, Measure measure) throws IOException {
    writeText(out, measure.column());
    writeText(out, measure.label());
    writeText(out, measure.unit());
    writeNumbers(out, measure.values());
    writeNumbers(out, measure.uncertainties());
  }

  private static Measure readMeasure(DataInputStream in) throws IOException {
    return new Measure(readText(in), readText(in), readText(in), readNumbers(in), readNumbers(in));
  }

  /** A list of points may be longer than writeUTF allows. */
  private static void writeText(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String readText(DataInputStream in) throws IOException {
    return new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
  }

  private static void writeNumbers(DataOutputStream out, double[] numbers) throws IOException {
    writeList(out, Arrays.stream(numbers).boxed().toList(), DataOutputStream::writeDouble);
  }

  private static double[] readNumbers(DataInputStream in) throws IOException {
    double[] numbers = new double[in.readInt()];
    for (int k = 0; k < numbers.length; k++) {
      numbers[k] = in.readDouble();
    }
    return numbers;
  }

  private static <T> void writeList(DataOutputStream out, List<T> items, Writer<T> writer)
      throws IOException {
    out.writeInt(items.size());
    for (T item : items) {
      writer.write(out, item);
    }
  }

  private static <T> List<T> readList(DataInputStream in, Reader<T> reader) throws IOException {
    List<T> items = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      items.add(reader.read(in));
    }
    return items;
  }

  private static long checksum(byte[] bytes, int length) {
    var sum = new CRC32();
    sum.update(bytes, 0, length);
    return sum.getValue();
  }
}
