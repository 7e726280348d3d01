package org.stratawire.cli;

import org.stratawire.model.CasePackage;
import picocli.CommandLine.Option;

/** The flag that names the strategy which others are compared with. */
final class ReferenceFlag {
  @Option(
      names = "--reference",
      paramLabel = "ID",
      description = "The strategy that errors are measured against. Default: ${DEFAULT-VALUE}.")
  String id = CasePackage.Literals.STUDY__STRATEGY.getDefaultValueLiteral();
}
