package org.stratawire.model.variants;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.stratawire.model.Case;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Earth;
import org.stratawire.model.value.Literals;
import org.stratawire.model.value.internal.Words;
import org.stratawire.model.variants.AttributePath.Step;

/**
 * Reads the written form of a path. A backslash makes the slash or backslash after it a part of a
 * name. A slash in a name may also go without one, if the path has no other reading.
 */
final class PathReader {
  private static final int MOST_PARTS = 100;

  private final Case model;
  private final String text;
  private final List<String> parts;

  /** Why the reading that came furthest has failed, and at which part. */
  private String cause = "it does not end with an attribute";

  private int furthest = -1;

  PathReader(Case model, String text) {
    this.model = model;
    this.text = text.strip();
    parts = split(this.text);
  }

  static String escape(String name) {
    return name.replace("\\", "\\\\").replace("/", "\\/");
  }

  Optional<AttributePath> read() {
    if (parts.size() > MOST_PARTS) {
      return fail(0, "it has more than " + MOST_PARTS + " parts");
    } else if (!parts.get(0).equals(CasePackage.Literals.EARTH__LAYERS.getName())) {
      return within(model, 0, List.of());
    }
    Earth earth = model.getEarth();
    return earth == null
        ? fail(0, "the case has no layers")
        : within(earth, 0, List.of(new Step(CasePackage.Literals.CASE__EARTH, 0)));
  }

  /** Returns why the path could not be read. */
  IllegalArgumentException refusal() {
    return new IllegalArgumentException(
        "the path "
            + Literals.quote(text)
            + " is wrong: "
            + cause
            + ". The nearest paths are "
            + String.join(", ", NearPaths.to(text, model)));
  }

  private Optional<AttributePath> within(EObject owner, int at, List<Step> steps) {
    if (at >= parts.size()) {
      return fail(at, "it does not end with an attribute");
    }
    EStructuralFeature feature = owner.eClass().getEStructuralFeature(parts.get(at));
    if (feature instanceof EAttribute attribute) {
      return ending(attribute, at + 1, steps);
    } else if (!(feature instanceof EReference reference)) {
      return fail(at, "the " + kind(owner.eClass()) + " has no " + Literals.quote(parts.get(at)));
    } else if (reference.isMany()) {
      return among(ObjectNames.members(owner, reference), reference, at + 1, steps);
    } else if (owner.eGet(reference) instanceof EObject child) {
      return within(child, at + 1, plus(steps, reference, 0));
    } else {
      EClass kind = reference.getEReferenceType();
      return kind.isAbstract()
          ? fail(at, "the " + kind(owner.eClass()) + " has no " + reference.getName())
          : within(EcoreUtil.create(kind), at + 1, plus(steps, reference, 0));
    }
  }

  private Optional<AttributePath> among(
      List<EObject> members, EReference list, int at, List<Step> steps) {
    for (int end = at + 1; end <= parts.size(); end++) {
      String name = String.join("/", parts.subList(at, end));
      List<EObject> named = ObjectNames.find(members, name);
      if (named.size() > 1) {
        fail(end, "several " + list.getName() + " have the name " + Literals.quote(name));
      } else if (named.size() == 1) {
        Optional<AttributePath> found =
            within(named.get(0), end, plus(steps, list, members.indexOf(named.get(0))));
        if (found.isPresent()) {
          return found;
        }
      }
    }
    if (at == parts.size()) {
      return fail(at, "it does not end with an attribute");
    }
    EClass kind = list.getEReferenceType();
    return fail(
        at,
        CasePackage.Literals.NAMED.isSuperTypeOf(kind)
            ? "there is no " + kind(kind) + " named " + Literals.quote(parts.get(at))
            : list.getName() + " count from 1, and the case has " + members.size());
  }

  private Optional<AttributePath> ending(EAttribute attribute, int at, List<Step> steps) {
    if (at == parts.size()) {
      return Optional.of(new AttributePath(steps, attribute, AttributePath.WHOLE));
    }
    boolean points =
        attribute.getEType() == CasePackage.Literals.POINT
            || attribute.getEType() == CasePackage.Literals.POINT_LIST;
    int coordinate = AttributePath.COORDINATES.indexOf(parts.get(at));
    return points && coordinate >= 0 && at == parts.size() - 1
        ? Optional.of(new AttributePath(steps, attribute, coordinate))
        : fail(at, (points ? "only x, y or z" : "nothing") + " may follow " + attribute.getName());
  }

  private Optional<AttributePath> fail(int at, String why) {
    if (at > furthest) {
      furthest = at;
      cause = why;
    }
    return Optional.empty();
  }

  private static String kind(EClass kind) {
    return Words.ofCamelCase(kind.getName());
  }

  private static List<Step> plus(List<Step> steps, EReference reference, int index) {
    return Stream.concat(steps.stream(), Stream.of(new Step(reference, index))).toList();
  }

  private static List<String> split(String text) {
    List<String> parts = new ArrayList<>();
    var part = new StringBuilder();
    for (int k = 0; k < text.length(); k++) {
      char letter = text.charAt(k);
      if (text.startsWith("\\/", k) || text.startsWith("\\\\", k)) {
        part.append(text.charAt(++k));
      } else if (letter == '/') {
        parts.add(part.toString());
        part.setLength(0);
      } else {
        part.append(letter);
      }
    }
    parts.add(part.toString());
    return parts;
  }
}
