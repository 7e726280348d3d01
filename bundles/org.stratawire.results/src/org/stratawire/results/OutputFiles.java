package org.stratawire.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.stratawire.results.plot.Figure;
import org.stratawire.results.plot.Picture;
import org.stratawire.results.plot.Plot;

/**
 * The files of a result or a comparison, each by its name. They are made only when they are
 * written.
 *
 * @param tables CSV files
 * @param pictures PNG images, in the order of the report
 */
public record OutputFiles(Map<String, FileContent> tables, Map<String, FileContent> pictures) {
  /** Starts with no files. */
  public OutputFiles() {
    this(new LinkedHashMap<>(), new LinkedHashMap<>());
  }

  /** Adds a table. */
  public void addTable(String name, FileContent content) {
    tables.put(name, content);
  }

  /** Adds a picture of some panels under a title. */
  public void addFigure(String name, String title, Supplier<List<Plot>> panels) {
    addPicture(name, () -> new Figure(title, panels.get()));
  }

  /** Adds any picture. */
  public void addPicture(String name, Supplier<? extends Picture> picture) {
    pictures.put(name, FileContent.of(picture));
  }
}
