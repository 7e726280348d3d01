package org.stratawire.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.stratawire.exchange.ImportedCase;
import org.stratawire.exchange.table.TableCases;
import org.stratawire.exchange.table.TableContent;
import org.stratawire.exchange.table.TableFile;
import org.stratawire.exchange.table.TableOptions;
import org.stratawire.exchange.table.TableReader;
import org.stratawire.exchange.table.WireReader;
import org.stratawire.model.Case;
import org.stratawire.model.Source;
import org.stratawire.model.io.CaseFileException;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.model.validation.CaseValidator;
import org.stratawire.model.validation.Finding;
import org.stratawire.model.validation.Labels;
import org.stratawire.model.value.Literals;
import org.stratawire.solver.InputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The part of {@code import} that reads a table of wires, of soundings or of a wave. */
final class TableImport {
  /** What a table holds, in the order of {@link TableCases#readers}. */
  enum Kind {
    WIRES,
    SOUNDINGS,
    WAVE
  }

  /** A case with a table's objects in it, and those in a few words. */
  record Result(ImportedCase imported, String summary) {}

  @Option(
      names = "--as",
      paramLabel = "wires|soundings|wave",
      description = "What a table holds. Default: what its headings suggest.")
  @Nullable
  Kind kind;

  @Mixin TableFlags table = new TableFlags();

  @Option(
      names = "--into",
      paramLabel = "CASE",
      description =
          "Adds the contents of a table or a drawing to this case. The result goes to --out.")
  Optional<Path> into = Optional.empty();

  @Option(
      names = "--source",
      paramLabel = "NAME",
      description = "The source of that case which gets a wave. Default: its only one.")
  String source = "";

  @Option(
      names = "--peak",
      paramLabel = "VALUE",
      description =
          "A wave's peak, as in 30kA. Default: the record's if it tells, or else the source's.")
  String peak = "";

  boolean isGiven() {
    return kind != null || table.isGiven() || !(source + peak).isEmpty();
  }

  Result read(Path file, String unit, OptionalDouble radius) {
    TableFile opened = TableFile.open(file);
    TableOptions options = table.options(unit).withRadius(radius);
    Optional<Case> base = into.map(TableImport::load);
    List<TableReader> readers = TableCases.readers("A");
    Kind chosen = kind;
    Kind taken =
        chosen != null
            ? chosen
            : Kind.values()[readers.indexOf(TableReader.bestFor(opened, options, readers))];
    if (taken != Kind.WIRES && radius.isPresent()
        || taken != Kind.SOUNDINGS && table.probes.isGiven()
        || taken != Kind.WAVE && !(source + peak).isEmpty()) {
      throw new InputException(
          "an option is given that is not for "
              + readers.get(taken.ordinal()).noun()
              + ". Remove it, or say what the table holds with --as");
    } else if (base.isEmpty() && !source.isEmpty()) {
      throw new InputException("--source needs the case that has it. Name that with --into");
    }
    if (taken == Kind.WIRES && base.isEmpty()) {
      ImportedCase wires = new WireReader().toCase(opened, options);
      return result(wires.model(), wires.notes(), wires.lacking(), wires.summary());
    }
    Optional<Source> fed = base.filter(any -> taken == Kind.WAVE).map(this::sourceIn);
    String waveUnit = fed.map(TableCases::unitOf).orElse("A");
    TableContent content = TableCases.readers(waveUnit).get(taken.ordinal()).read(opened, options);
    if (!peak.isEmpty()) {
      ((Source) content.objects().get(0))
          .setAmplitude(DrawingFlags.number("--peak", peak, waveUnit));
    }
    if (base.isEmpty()) {
      return result(
          TableCases.newCase(content),
          content.notes(),
          List.of("the case has no wires yet. To add the table to a case, use --into"),
          content.summary());
    } else if (fed.isPresent()) {
      TableCases.changes(content).forEach(fed.get()::eSet);
    } else {
      TableCases.add(content, base.get());
    }
    return result(
        base.get(),
        content.notes(),
        errors(base.get()),
        content.summary()
            + fed.map(
                    each ->
                        "; "
                            + Labels.of(each)
                            + " gets it with a peak of "
                            + Literals.format(each.getAmplitude(), 5)
                            + " "
                            + waveUnit)
                .orElse(""));
  }

  /** Adds the conductors of a drawing to the case of {@code --into}, if there is one. */
  ImportedCase merged(ImportedCase drawn) {
    if (into.isEmpty()) {
      return drawn;
    }
    Case base = load(into.get());
    TableCases.add(
        new TableContent(List.copyOf(drawn.model().getConductors()), "", List.of()), base);
    return new ImportedCase(base, drawn.notes(), errors(base), drawn.warnings(), drawn.origin());
  }

  private static List<String> errors(Case model) {
    return CaseValidator.validate(model).stream()
        .filter(Finding::isError)
        .map(Finding::message)
        .toList();
  }

  private static Result result(
      Case model, List<String> notes, List<String> lacking, String summary) {
    return new Result(new ImportedCase(model, TableFlags.withWayOut(notes), lacking), summary);
  }

  /** Loads the case that {@code --into} names. */
  static Case load(Path file) {
    try {
      return CaseFiles.load(file);
    } catch (CaseFileException e) {
      throw new InputException("--into " + file + ": " + e.getMessage());
    }
  }

  private Source sourceIn(Case model) {
    List<Source> fitting =
        model.getSources().stream()
            .filter(each -> source.isEmpty() || source.equalsIgnoreCase(each.getName()))
            .toList();
    if (fitting.size() != 1) {
      throw new InputException(
          model.getSources().isEmpty()
              ? "the case has no source to give the wave to. Add one"
              : "say which source gets the wave with --source. Use one of: "
                  + model.getSources().stream()
                      .map(Source::getName)
                      .collect(Collectors.joining(", ")));
    }
    return fitting.get(0);
  }
}
