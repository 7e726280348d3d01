package org.stratawire.workbench;

import java.nio.file.Path;
import java.util.List;
import org.stratawire.model.io.CaseFiles;

/** A case to start from. Each is one of the shipped examples. */
record Template(String label, String example, String summary) {
  static final List<Template> ALL =
      List.of(
          new Template("Rod", "rod", "One vertical electrode in uniform soil"),
          new Template("Counterpoise", "counterpoise", "A long buried wire in two layers"),
          new Template("Grid", "grid", "A substation grid with rods, under a fault"),
          new Template(
              "Tower footing", "tower-footing", "Stubs, a ring and counterpoises in poor soil"),
          new Template("Substation", "substation/substation", "A grid, for a safety verdict"),
          new Template(
              "Lightning", "lightning/first-stroke", "A tower footing under a stroke, in time"),
          new Template(
              "The paper's wire",
              "paper/penetrating-A",
              "Half in air and half in two layers, to 100 MHz"));

  static Path home() {
    return Path.of(System.getProperty("stratawire.home"));
  }

  Path file() {
    return home().resolve("examples/" + example + "." + CaseFiles.EXTENSION);
  }
}
