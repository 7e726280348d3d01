package org.stratawire.ui.editor.drafting;

import java.util.List;
import java.util.Locale;
import org.stratawire.model.value.Literals;
import org.stratawire.model.value.Quantity;
import org.stratawire.model.value.TypedValues;
import org.stratawire.ui.session.Metals;

/** A value that the drawing tools ask for, and remember. */
public enum Setting {
  DEPTH(
      "Depth",
      "",
      -1e4,
      1e4,
      "How far below the surface to draw. If it is empty, the last level wire gives the depth"),
  ROD_LENGTH("Length", "3", 0.1, 1000, "The length of each new rod"),
  ROD_RADIUS("Radius", "0.008", 1e-4, 1, "The radius of each new rod, such as 8 mm"),
  ROD_METAL("Metal", "Copper", "The metal of each new rod"),
  ROD_COUNT(
      "Number of rods",
      "12",
      1,
      Rods.MOST,
      "The corners get theirs first. The rest are spread between them"),
  ROD_SPACING("Largest distance between rods", "10", 0.5, 1e4, "Each corner gets a rod too"),
  GRID_SPACING("Spacing", "5", 0.05, 1e4, "The largest distance between two parallel wires"),
  GRID_EDGE_SPACING(
      "At edges",
      "",
      0.05,
      1e4,
      "A smaller spacing at the edges. If it is empty, the meshes are even"),
  POST_SPACING("Post spacing", "3", 0.1, 1000, "The largest distance between two posts"),
  POST_RADIUS("Radius", "0.03", 1e-4, 0.3, "The radius of the steel posts and of the rail"),
  PILE_SPACING("Pile spacing", "7", 0.1, 1000, "The distance between two piles of a row"),
  ROW_SPACING("Row spacing", "8", 0.1, 1000, "The distance between two rows of piles"),
  PLATE_THICKNESS("Thickness", "0.003", 1e-5, 0.1, "The thickness of each new plate"),
  FENCE_DISTANCE(
      "Distance from the selection",
      "2",
      -1e4,
      1e4,
      "A negative distance puts the fence inside the outline"),
  FENCE_BONDED(
      "Bond to the grid",
      "false",
      "Join each new fence to the grid with wires. Otherwise it is bonded only where a wire touches it");

  private final String label;
  private final String initial;
  private final Quantity range;
  private final String tip;

  Setting(String label, String initial, double minimum, double maximum, String tip) {
    this.label = label;
    this.initial = initial;
    this.tip = tip;
    range = new Quantity(name().endsWith("COUNT") ? "" : "m", minimum, maximum, List.of());
  }

  Setting(String label, String initial, String tip) {
    this(label, initial, Double.NaN, Double.NaN, tip);
  }

  /** Returns its caption. */
  public String label() {
    return label;
  }

  /** Returns its tool tip. */
  public String tip() {
    return tip;
  }

  /** Returns its name in the settings file, and for tests. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '.');
  }

  /** Returns the words that it can be, or none if it is a number. */
  public List<String> choices() {
    return switch (this) {
      case ROD_METAL -> Metals.names();
      case FENCE_BONDED -> List.of("false", "true");
      default -> List.of();
    };
  }

  String initial() {
    return initial;
  }

  /**
   * Returns a typed value in the form in which it is kept.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public String read(String typed) {
    if (!choices().isEmpty()) {
      return choices().contains(typed) ? typed : initial;
    } else if (typed.isBlank()) {
      return initial;
    }
    double value = TypedValues.parse(typed, range.unit());
    boolean count = range.unit().isEmpty();
    if (!range.allows(value) || count && value != Math.rint(value)) {
      throw new IllegalArgumentException(
          label.toLowerCase(Locale.ROOT)
              + " cannot be "
              + Literals.format(value)
              + (count ? ". Give a whole number " : ". Give a value ")
              + range.describe());
    }
    return Literals.format(value);
  }
}
