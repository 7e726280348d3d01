package org.stratawire.cli;

import org.eclipse.jdt.annotation.Nullable;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.green.registry.StrategyRegistry;
import org.stratawire.model.Study;
import org.stratawire.model.validation.internal.StudyProfile;
import org.stratawire.study.CaseCheck;
import picocli.CommandLine.Option;

/** The flag that replaces each study's own strategy. */
final class StrategyFlag {
  @Option(
      names = "--green",
      paramLabel = "ID",
      description = "The strategy, in place of each study's own. See 'stratawire strategies'.")
  @Nullable
  String id;

  StrategyDescriptor of(Study study, StrategyRegistry registry) {
    String given = id;
    return CaseCheck.strategy(registry, given == null ? StudyProfile.of(study).strategy() : given);
  }
}
