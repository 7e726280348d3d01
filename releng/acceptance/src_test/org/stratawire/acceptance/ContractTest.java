package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.stratawire.plugins.StrategyContract;
import org.stratawire.plugins.StrategyContract.Result;
import org.stratawire.plugins.StrategyContract.Verdict;

/** The strategies of the product keep the contract that is asked of any other. */
class ContractTest {
  @TestFactory
  Stream<DynamicTest> everyRegisteredStrategyPasses() {
    assertEquals(4, Project.STRATEGIES.all().size());
    return Project.STRATEGIES.all().stream()
        .map(
            each ->
                DynamicTest.dynamicTest(
                    each.id(),
                    () -> {
                      List<Result> results = new StrategyContract(each).run();
                      assertEquals(5, results.size());
                      for (Result result : results) {
                        assertTrue(
                            result.verdict() == Verdict.PASSED
                                || result.detail().equals("not claimed"),
                            result.toString());
                      }
                    }));
  }
}
