package org.stratawire.study.variants;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.FileUtils;
import org.stratawire.geometry.Point;
import org.stratawire.green.GreenStrategy;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.model.Case;
import org.stratawire.numerics.Lapack;
import org.stratawire.solver.Solver;
import org.stratawire.study.Computation;
import org.stratawire.study.Product;

/**
 * A checksum of all that the rows of a run depend on, which names their folder. It covers the code
 * itself, because a plug-in or a build of the product may change and keep its version.
 */
final class RunKey {
  private static final int BYTES = 12;

  /** One class of each of the product's bundles that compute. */
  private static final List<Class<?>> PRODUCT =
      List.of(
          Point.class,
          Lapack.class,
          GreenStrategy.class,
          Solver.class,
          Case.class,
          Computation.class);

  private RunKey() {}

  /** Returns the key for some texts, such as the case and the flags, and for some strategies. */
  static String of(List<String> texts, List<StrategyDescriptor> strategies) {
    MessageDigest digest = DigestUtils.getSha256Digest();
    texts.forEach(text -> add(digest, text));
    add(digest, Product.version());
    PRODUCT.forEach(type -> addCode(digest, type));
    for (StrategyDescriptor strategy : strategies) {
      add(digest, strategy.id());
      if (strategy.fault().isEmpty()) {
        addCode(digest, strategy.strategy().getClass());
      }
    }
    return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
  }

  private static void add(MessageDigest digest, String text) {
    digest.update((text + '\0').getBytes(StandardCharsets.UTF_8));
  }

  /** Adds the content of a class's jar or folder, and not its path, which differs between hosts. */
  private static void addCode(MessageDigest digest, Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    URL location = source == null ? null : source.getLocation();
    if (location == null || !location.getProtocol().equals("file")) {
      add(digest, type.getName());
      return;
    }
    try (Stream<Path> files = Files.walk(path(location), FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        digest.update(Files.readAllBytes(file));
      }
    } catch (IOException | UncheckedIOException unreadable) {
      // Nothing then shows that the code is the same, so no earlier row may be used.
      add(digest, UUID.randomUUID().toString());
    }
  }

  /** Equinox leaves the blanks and percent signs of a path as they are, and Java encodes them. */
  private static Path path(URL location) {
    var plain = new File(location.getPath());
    return (plain.exists() ? plain : FileUtils.toFile(location)).toPath();
  }
}
