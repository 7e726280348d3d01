package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.stratawire.green.GreenFunction;
import org.stratawire.green.GreenStrategy;
import org.stratawire.green.Kernel;
import org.stratawire.green.Medium;
import org.stratawire.green.PointImage;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.plugins.StrategyContract;
import org.stratawire.plugins.StrategyContract.Result;
import org.stratawire.plugins.StrategyContract.Verdict;

class ContractTest {
  private static List<String> failures(StrategyDescriptor strategy) {
    return new StrategyContract(strategy)
        .run().stream()
            .filter(each -> each.verdict() == Verdict.FAILED)
            .map(Result::check)
            .toList();
  }

  private static List<String> failures(
      boolean reciprocal, Function<Medium, GreenFunction> kernels) {
    var strategy =
        new GreenStrategy() {
          @Override
          public GreenFunction greenFunction(Medium medium) {
            return kernels.apply(medium);
          }

          @Override
          public boolean isReciprocal() {
            return reciprocal;
          }
        };
    return failures(new StrategyDescriptor("test", "", "", "test", () -> strategy));
  }

  @TestFactory
  Stream<DynamicTest> everyRegisteredStrategyPasses() {
    assertEquals(3, Project.STRATEGIES.all().size());
    return Project.STRATEGIES.all().stream()
        .map(
            each ->
                DynamicTest.dynamicTest(
                    each.id(),
                    () -> {
                      for (Result result : new StrategyContract(each).run()) {
                        assertTrue(
                            result.verdict() == Verdict.PASSED
                                || result.detail().equals("not claimed"),
                            result.toString());
                      }
                    }));
  }

  @Test
  void eachCheckCatchesItsFault() {
    assertEquals(List.of("reciprocity"), failures(true, Project.strategy("image")::greenFunction));
    assertEquals(
        List.of("static limit of K_phi"),
        failures(
            false,
            medium -> GreenFunction.ofImages(layers -> List.of(PointImage.direct(medium, 0)))));
    assertTrue(
        failures(false, medium -> GreenFunction.ofImages(layers -> List.of()))
            .contains("free-space limit"));
    assertTrue(
        failures(
                false,
                medium -> (layers, rho, z, sourceZ, out) -> out.add(Kernel.VERTICAL, Double.NaN, 0))
            .contains("finite values"));
    var shared = new AtomicReference<Double>();
    GreenFunction racy =
        (layers, rho, z, sourceZ, out) -> {
          shared.set(rho + z);
          Thread.yield();
          out.add(Kernel.CHARGE, shared.get(), 0);
        };
    assertTrue(failures(false, medium -> racy).contains("several threads"));
  }
}
