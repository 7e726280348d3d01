package org.stratawire.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.stratawire.exchange.ImportOptions;
import org.stratawire.exchange.ImportSource;
import org.stratawire.exchange.ImportedCase;
import org.stratawire.exchange.Importer;
import org.stratawire.exchange.Importers;
import org.stratawire.model.Case;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Layer;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.model.text.UserText;
import org.stratawire.model.validation.CaseValidator;
import org.stratawire.model.validation.internal.FindingGroup;
import org.stratawire.model.value.Quantity;
import org.stratawire.solver.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code import}. */
@Command(
    name = "import",
    sortOptions = false,
    description =
        "Turns a NEC deck, a DXF drawing or a table of wires, soundings or a wave into a case.",
    footer = {
      "%nExamples:",
      "  stratawire import dipole.nec --out dipole.swcase",
      "  stratawire import scope.csv --into tower.swcase --peak 30kA --out struck.swcase",
      "  stratawire import site.dxf --out site.swcase --layer GRID --layer 'RODS:rods=circles,length=6'"
    })
final class ImportCommand implements Callable<Integer> {
  private static final int MOST_NOTES = 50;

  private final Console console;

  @Parameters(paramLabel = "FILE", description = "What to import.")
  Path file = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "CASE",
      description = "The case file to write. With none, the import is only described.")
  @Nullable
  Path out;

  @Option(
      names = "--resistivity",
      paramLabel = "OHM_M",
      description = "Uniform soil for a drawing or a table, which have none.")
  @Nullable
  String resistivity;

  @Mixin DrawingFlags drawing = new DrawingFlags();

  @Mixin TableImport tables = new TableImport();

  ImportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    ImportedCase imported;
    String summary;
    try {
      Importer importer = Importers.of(file);
      checkOptions(importer);
      if (importer.settings().contains(Importer.Setting.COLUMNS)) {
        TableImport.Result result =
            tables.read(file, drawing.unit.map(Object::toString).orElse(""), drawing.radius());
        imported = withSoil(result.imported());
        summary = result.summary();
      } else {
        ImportedCase read = withSoil(read(importer));
        summary = read.summary();
        imported = tables.merged(read);
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      return ExitCodes.report(console, file.toString(), e);
    }
    Case model = imported.model();
    if (tables.into.isEmpty()) {
      model.setName(UserText.storable(CaseFiles.stem(file)));
    }
    Stream<String> doubts =
        FindingGroup.of(CaseValidator.validate(model)).stream()
            .filter(group -> !group.first().isError())
            .map(FindingGroup::message);
    say(imported.notes(), note -> console.note(file.toString(), note));
    say(imported.warnings(), warning -> console.warning(file.toString(), warning));
    say(
        Stream.concat(
                imported.lacking().stream()
                    .map(
                        lack ->
                            "the case is unfinished: " + lack.replace("the case has", "it has")),
                doubts)
            .toList(),
        warning -> console.warning(file.toString(), warning));
    console.out().println(UserText.line(file + ": " + summary));
    Path target = out;
    return target == null
        ? ExitCodes.SUCCESS
        : ExitCodes.write(
            console,
            file,
            target,
            () -> {
              Files.createDirectories(target.toAbsolutePath().getParent());
              CaseFiles.save(model, target);
            });
  }

  private void checkOptions(Importer importer) {
    Set<Importer.Setting> settings = importer.settings();
    boolean table = settings.contains(Importer.Setting.COLUMNS);
    if (!settings.contains(Importer.Setting.LAYERS)
            && (drawing.isForDrawing() || !table && drawing.unit.isPresent())
        || !table && tables.isGiven()
        || !table && !settings.contains(Importer.Setting.LAYERS) && tables.into.isPresent()
        || !settings.contains(Importer.Setting.SOIL) && resistivity != null
        || !settings.contains(Importer.Setting.RADIUS) && drawing.radius().isPresent()) {
      throw new InputException(
          "an option is given that is not for " + importer.noun() + ". Remove it");
    }
    if (tables.into.isPresent() && resistivity != null) {
      throw new InputException("the case of --into keeps its soil. Remove --resistivity");
    }
  }

  private ImportedCase read(Importer importer) {
    ImportSource source = importer.open(file);
    return source.read(
        importer.settings().contains(Importer.Setting.LAYERS)
            ? listAndChoose(source)
            : new ImportOptions(drawing.radius(), Optional.empty()));
  }

  private ImportedCase withSoil(ImportedCase imported) {
    String soil = resistivity;
    if (soil == null) {
      return imported;
    }
    Layer layer = imported.model().getEarth().getLayers().get(0);
    layer.setResistivity(DrawingFlags.number("--resistivity", soil, "Ω·m"));
    if (!CaseValidator.hasValidValues(layer)) {
      throw new InputException(
          "--resistivity must be "
              + Quantity.of(CasePackage.Literals.LAYER__RESISTIVITY).describe());
    }
    return imported.withSoil();
  }

  /** Prints a drawing's layers, and returns what the flags choose of them. */
  private ImportOptions listAndChoose(ImportSource source) {
    var table = new TextTable(2, "layer", "entities");
    source.layers().forEach((name, contents) -> table.add(name, contents));
    table.print(console.out());
    return ImportOptions.of(drawing.options(source));
  }

  private void say(List<String> messages, Consumer<String> how) {
    messages.stream().limit(MOST_NOTES).forEach(how);
    if (messages.size() > MOST_NOTES) {
      console.note(file.toString(), messages.size() - MOST_NOTES + " more are not listed");
    }
  }
}
