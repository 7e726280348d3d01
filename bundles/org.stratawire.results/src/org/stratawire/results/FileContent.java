package org.stratawire.results;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import org.stratawire.results.plot.Picture;

/** Something that writes a file's content. */
@FunctionalInterface
public interface FileContent {
  /** Writes the content. It may close the stream. */
  void writeTo(OutputStream out) throws IOException;

  /** Returns the content of a PNG file. The picture is made only when it is written. */
  static FileContent of(Supplier<? extends Picture> picture) {
    return new FileContent() {
      @Override
      public void writeTo(OutputStream out) throws IOException {
        picture.get().writePng(out);
      }

      @Override
      public FileContent forPrint() {
        return out -> picture.get().writePng(Picture.PRINT_ZOOM, out);
      }
    };
  }

  /** Returns the same content for paper, where a picture needs more pixels. */
  default FileContent forPrint() {
    return this;
  }

  /** Returns the content. */
  default byte[] toBytes() {
    var out = new ByteArrayOutputStream();
    try {
      writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }
}
