package org.stratawire.plugins;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.CaseOutline;
import org.stratawire.green.GreenFunction;
import org.stratawire.green.GreenStrategy;
import org.stratawire.green.Kernel;
import org.stratawire.green.KernelValues;
import org.stratawire.green.LayerPair;
import org.stratawire.green.LayeredEarth;
import org.stratawire.green.Medium;
import org.stratawire.green.PointImage;
import org.stratawire.green.Vacuum;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.green.registry.StrategyException;
import org.stratawire.green.spectral.SpectralGreenFunction;
import org.stratawire.green.spectral.Spectrum;
import org.stratawire.green.spectral.TransmissionLine;
import org.stratawire.solver.Solver;
import org.stratawire.study.Frequency;

/** What every strategy must satisfy, on those of the {@link TrialCase}s that it accepts. */
public final class StrategyContract {
  private static final int PATIENCE_SECONDS = 60;
  private static final int THREADS = 4;
  private static final double TOLERANCE = 1e-3;

  private final StrategyDescriptor descriptor;

  /**
   * The functions that one thread reads. Points share them, as a function may keep a costly fit.
   */
  private final Map<Setting, GreenFunction> functions = new ConcurrentHashMap<>();

  /** An earth at a complex frequency. */
  private record Setting(LayeredEarth earth, Complex s) {}

  /** How a check ended. */
  public enum Verdict {
    /** It holds. */
    PASSED,
    /** It does not hold. */
    FAILED,
    /** It does not apply. */
    SKIPPED
  }

  /** One check's name, its verdict, and why. */
  public record Result(String check, Verdict verdict, String detail) {}

  /** A pair of points in one medium. */
  private record Pair(
      Medium medium,
      double hertz,
      String earth,
      LayerPair layers,
      double rho,
      double z,
      double sourceZ) {
    KernelValues values(GreenFunction green) {
      return green.total(layers, rho, z, sourceZ);
    }

    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          "%s, %s, rho = %s m, z = %s m, z' = %s m",
          earth,
          Frequency.format(hertz),
          rho,
          z,
          sourceZ);
    }
  }

  /** Prepares to check a strategy. */
  public StrategyContract(StrategyDescriptor descriptor) {
    this.descriptor = descriptor;
  }

  /**
   * Runs all checks. After one that hangs, the rest are left out.
   *
   * @throws StrategyException if the strategy cannot be created
   */
  public List<Result> run() {
    GreenStrategy strategy = descriptor.strategy();
    List<Pair> general = pairs(TrialCase.all(), TrialCase.FREQUENCIES);
    Map<String, Supplier<Result>> checks = new LinkedHashMap<>();
    checks.put("finite values", () -> each(general, this::isFinite));
    checks.put(
        "free-space limit",
        () -> each(pairs(TrialCase.inVacuum(), List.of(1e4, 1e7)), this::isFreeSpace));
    checks.put(
        "static limit of K_phi", () -> each(pairs(TrialCase.all(), List.of(0.0)), this::isStatic));
    checks.put(
        "reciprocity",
        () ->
            strategy.isReciprocal()
                ? each(general, this::isReciprocal)
                : new Result("", Verdict.SKIPPED, "not claimed"));
    checks.put("several threads", () -> threads(general));
    List<Result> results = new ArrayList<>();
    for (String name : checks.keySet()) {
      try {
        Result result =
            CompletableFuture.supplyAsync(checks.get(name), StrategyContract::spawn)
                .get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        results.add(new Result(name, result.verdict(), result.detail()));
      } catch (ExecutionException e) {
        results.add(new Result(name, Verdict.FAILED, String.valueOf(e.getCause())));
      } catch (TimeoutException | InterruptedException e) {
        results.add(
            new Result(name, Verdict.FAILED, "no answer within " + PATIENCE_SECONDS + " s"));
        break;
      }
    }
    return results;
  }

  private static void spawn(Runnable work) {
    var thread = new Thread(work, "Stratawire contract");
    thread.setDaemon(true);
    thread.start();
  }

  /** Returns pairs of points in all layers that the wires of accepted trials occupy. */
  private List<Pair> pairs(List<TrialCase> trials, List<Double> frequencies) {
    Map<String, Pair> pairs = new LinkedHashMap<>();
    for (TrialCase trial : trials) {
      for (double hertz : frequencies) {
        CaseOutline outline = trial.outline(hertz);
        Set<Integer> layers =
            descriptor.declines(outline).isPresent()
                ? Set.of()
                : new TreeSet<>(outline.occupiedLayers());
        Medium medium = outline.earth().at(Solver.complexFrequency(hertz));
        String earth = trial.name().replaceFirst("^\\w+ \\w+ ", "");
        for (int observer : layers) {
          for (int source : layers) {
            for (double rho :
                outline.isVertical() ? new double[] {0.01, 1.5} : new double[] {1.5, 9}) {
              var pair =
                  new Pair(
                      medium,
                      hertz,
                      earth,
                      new LayerPair(observer, source),
                      rho,
                      height(medium, observer, 0.3),
                      height(medium, source, 0.8));
              pairs.putIfAbsent(pair.toString(), pair);
            }
          }
        }
      }
    }
    return List.copyOf(pairs.values());
  }

  private static double height(Medium medium, int layer, double inside) {
    return layer == 0 ? inside : medium.earth().top(layer) - inside;
  }

  private static Result each(List<Pair> pairs, Function<Pair, Optional<String>> check) {
    for (Pair pair : pairs) {
      Optional<String> fault = check.apply(pair);
      if (fault.isPresent()) {
        return new Result("", Verdict.FAILED, fault.get() + " (" + pair + ")");
      }
    }
    return pairs.isEmpty()
        ? new Result("", Verdict.SKIPPED, "it declines every case for this check")
        : new Result("", Verdict.PASSED, pairs.size() + " pairs of points");
  }

  private GreenFunction green(Medium medium) {
    return green(medium, functions);
  }

  private GreenFunction green(Medium medium, Map<Setting, GreenFunction> made) {
    return made.computeIfAbsent(
        new Setting(medium.earth(), medium.s()),
        key -> descriptor.strategy().greenFunction(medium));
  }

  private Optional<String> isFinite(Pair pair) {
    KernelValues values = pair.values(green(pair.medium()));
    return Stream.of(Kernel.values())
        .filter(kernel -> !Double.isFinite(values.get(kernel).abs()))
        .findFirst()
        .map(kernel -> kernel + " is " + values.get(kernel));
  }

  private Optional<String> isFreeSpace(Pair pair) {
    KernelValues expected =
        pair.values(GreenFunction.ofImages(layers -> List.of(PointImage.direct(pair.medium(), 0))));
    KernelValues values = pair.values(green(pair.medium()));
    return Stream.of(Kernel.values())
        .flatMap(kernel -> differs(kernel, values.get(kernel), expected.get(kernel)).stream())
        .findFirst();
  }

  /** With constant reflection factors the layers' spectrum is the electrostatic solution. */
  private Optional<String> isStatic(Pair pair) {
    var statics =
        new SpectralGreenFunction(pair.medium()) {
          @Override
          protected Spectrum spectrum(LayerPair layers, Complex kRho) {
            return Spectrum.ofVerticalDipole(
                TransmissionLine.quasiStatic(medium(), kRho, 0), medium(), layers);
          }
        };
    return differs(
        Kernel.CHARGE,
        pair.values(green(pair.medium())).get(Kernel.CHARGE),
        pair.values(statics).get(Kernel.CHARGE));
  }

  private Optional<String> isReciprocal(Pair pair) {
    GreenFunction green = green(pair.medium());
    KernelValues there = pair.values(green);
    KernelValues back =
        green.total(
            new LayerPair(pair.layers().source(), pair.layers().observer()),
            pair.rho(),
            pair.sourceZ(),
            pair.z());
    UnaryOperator<Kernel> twin =
        kernel ->
            kernel == Kernel.COUPLING
                ? Kernel.COUPLING_SWAPPED
                : kernel == Kernel.COUPLING_SWAPPED ? Kernel.COUPLING : kernel;
    return Stream.of(Kernel.values())
        .flatMap(
            kernel -> differs(kernel, there.get(kernel), back.get(twin.apply(kernel))).stream())
        .findFirst();
  }

  /** The threads share each function, and go through the points in different orders. */
  private Result threads(List<Pair> pairs) {
    Function<KernelValues, List<Complex>> listed =
        values -> Stream.of(Kernel.values()).map(values::get).toList();
    Map<Pair, List<Complex>> alone =
        pairs.stream()
            .collect(
                Collectors.toMap(
                    pair -> pair, pair -> listed.apply(pair.values(green(pair.medium())))));
    Map<Setting, GreenFunction> shared = new ConcurrentHashMap<>();
    Set<Pair> unequal = ConcurrentHashMap.newKeySet();
    var together = new Phaser(THREADS);
    IntFunction<Runnable> reader =
        seed ->
            () -> {
              List<Pair> order = new ArrayList<>(pairs);
              Collections.shuffle(order, new Random(seed));
              together.arriveAndAwaitAdvance();
              // Long enough for the threads to overlap, however quick the strategy is.
              long until = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(300);
              do {
                order.stream()
                    .filter(
                        pair ->
                            !alone
                                .get(pair)
                                .equals(listed.apply(pair.values(green(pair.medium(), shared)))))
                    .forEach(unequal::add);
              } while (System.nanoTime() < until);
            };
    IntStream.range(0, THREADS)
        .mapToObj(seed -> CompletableFuture.runAsync(reader.apply(seed), StrategyContract::spawn))
        .toList()
        .forEach(CompletableFuture::join);
    return each(
        pairs,
        pair ->
            unequal.contains(pair)
                ? Optional.of("a value differs from that of one thread")
                : Optional.empty());
  }

  /** Λ is often zero, so it is measured against μ. */
  private static Optional<String> differs(Kernel kernel, Complex value, Complex expected) {
    double scale =
        kernel == Kernel.COUPLING || kernel == Kernel.COUPLING_SWAPPED
            ? Vacuum.PERMEABILITY / (4 * Math.PI)
            : expected.abs();
    return value.subtract(expected).abs() <= TOLERANCE * scale
        ? Optional.empty()
        : Optional.of(kernel + " is " + value + " and should be " + expected);
  }
}
