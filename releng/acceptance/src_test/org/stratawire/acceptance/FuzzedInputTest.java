package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The fuzzer's inputs, in a folder for each reader. One that must be refused has a name that says
 * so.
 */
class FuzzedInputTest {
  static List<Path> inputs() throws IOException {
    try (Stream<Path> files = Files.walk(Project.REFERENCE.resolve("fuzz"))) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  private static String read(Path file, byte[] bytes) {
    return ReaderFuzzer.read(file.getParent().getFileName().toString(), bytes);
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void isReadOrRefused(Path file) throws IOException {
    String refusal = read(file, Files.readAllBytes(file));
    assertEquals(file.getFileName().toString().startsWith("refused"), !refusal.isEmpty(), refusal);
  }

  @Property(seed = "21", tries = 300, shrinking = ShrinkingMode.OFF)
  void aDamagedInputGetsAPlainMessage(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    Path file = inputs().get(random.nextInt(inputs().size()));
    byte[] bytes = Files.readAllBytes(file);
    random.ints(3, 0, bytes.length).forEach(k -> bytes[k] = bytes[random.nextInt(bytes.length)]);
    assertFalse(read(file, bytes).contains("Exception"));
  }
}
