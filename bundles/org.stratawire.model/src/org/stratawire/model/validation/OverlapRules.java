package org.stratawire.model.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.stratawire.geometry.GeometryException;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Placement;
import org.stratawire.geometry.Point;
import org.stratawire.geometry.WireNetwork;
import org.stratawire.geometry.WirePoint;
import org.stratawire.model.Case;
import org.stratawire.model.Conductor;
import org.stratawire.model.CurrentProbe;
import org.stratawire.model.CurrentSource;
import org.stratawire.model.PileArray;
import org.stratawire.model.Plate;
import org.stratawire.model.Probe;
import org.stratawire.model.Source;
import org.stratawire.model.shape.CaseGeometry;
import org.stratawire.model.value.Attributes;
import org.stratawire.model.value.Literals;

/** Tells of the overlaps that are merged, and refuses those of unlike wires. */
final class OverlapRules {
  private final CaseGeometry geometry;
  private final WireNetwork network;
  private final List<Finding> findings;
  private final Set<List<Conductor>> reported = new HashSet<>();

  OverlapRules(CaseGeometry geometry, List<Finding> findings) {
    this.geometry = geometry;
    this.findings = findings;
    network = geometry.network();
  }

  void check(Case model, Set<EObject> faulty) {
    for (WireNetwork.Encounter overlap : network.asDrawn().overlaps()) {
      int first = overlap.first().wire();
      int second = overlap.second().wire();
      Conductor other = geometry.drawnOwner(first);
      Conductor subject = geometry.drawnOwner(second);
      if (geometry.areAlike(first, second)) {
        noteIfMerged(first, second);
        noteIfMerged(second, first);
      } else if (reported.add(List.of(subject, other))) {
        findings.add(Finding.error(subject, meeting(second, first) + remedy(subject, other)));
      }
    }
    if (network.asDrawn() != network) {
      for (Source source : model.getSources()) {
        if (!(source instanceof CurrentSource) && !faulty.contains(source)) {
          checkDirection(source, source.getAt(), source.getConductor());
        }
      }
      for (Probe probe : model.getProbes()) {
        if (probe instanceof CurrentProbe current && !faulty.contains(probe)) {
          checkDirection(probe, probe.getAt(), current.getConductor());
        }
      }
    }
  }

  private static String remedy(Conductor subject, Conductor other) {
    if (Stream.of(subject, other)
        .anyMatch(each -> each instanceof Plate || each instanceof PileArray)) {
      return ", but they differ in size, metal or covering. Move, remove or shorten one";
    }
    return ", but they differ in "
        + CaseGeometry.differences(subject, other).stream()
            .map(each -> contrast(each, subject, other))
            .collect(Collectors.joining(" and "))
        + ". Make them alike, so that they are merged, or remove or shorten one";
  }

  private void noteIfMerged(int wire, int other) {
    WirePoint carrier = network.carrier(new WirePoint(wire, middle(wire, other)));
    int keeper = network.origin(carrier.wire()).wire();
    Conductor subject = geometry.drawnOwner(wire);
    Conductor owner = geometry.drawnOwner(keeper);
    if (keeper != wire
        && !(owner == subject && owner instanceof Plate)
        && reported.add(List.of(subject, owner))) {
      findings.add(
          Finding.warning(
              subject,
              meeting(wire, keeper)
                  + ". They are alike, so they are merged: what they share counts once"
                  + (owner == subject
                      ? ""
                      : ", and results list it under " + Literals.quote(owner.getName()))
                  + ". If two wires are meant, move them apart"));
    }
  }

  private void checkDirection(EObject subject, Point at, @Nullable String conductor) {
    String named = conductor == null ? "" : conductor;
    var placement = new Placement(network);
    try {
      if (placement.runsBothWays(at, named)) {
        Placement.Reading reading = placement.reading(at, named);
        Line axis = network.wires().get(reading.place().wire()).axis();
        findings.add(
            Finding.warning(
                subject,
                "it lies on merged wires that run opposite ways. Its current counts towards "
                    + WireRules.place(reading.reversed() ? axis.start() : axis.end())
                    + ". To choose the direction, name a conductor that passes there once"));
      }
    } catch (GeometryException misplaced) {
      // The rules of placement report it.
    }
  }

  private String meeting(int wire, int other) {
    Line a = drawn(wire);
    Line b = drawn(other);
    Conductor owner = geometry.drawnOwner(other);
    return (a.equals(b) || a.equals(new Line(b.end(), b.start()))
            ? "it duplicates "
            : "it overlaps ")
        + (owner == geometry.drawnOwner(wire) ? "another of its own wires" : Labels.of(owner))
        + " from "
        + WireRules.place(a.at(Math.min(a.nearest(b.start()), a.nearest(b.end()))))
        + " to "
        + WireRules.place(a.at(Math.max(a.nearest(b.start()), a.nearest(b.end()))));
  }

  /** Returns the position on a drawn wire of the middle of what it shares with another. */
  private double middle(int wire, int other) {
    return (drawn(wire).nearest(drawn(other).start()) + drawn(wire).nearest(drawn(other).end()))
        / 2;
  }

  private Line drawn(int wire) {
    return network.asDrawn().wires().get(wire).axis();
  }

  private static String contrast(EAttribute attribute, Conductor one, Conductor other) {
    return Labels.words(attribute.getName())
        + " ("
        + value(attribute, one)
        + " against "
        + value(attribute, other)
        + ")";
  }

  private static String value(EAttribute attribute, Conductor conductor) {
    if (conductor.eGet(attribute) == null) {
      return "none";
    }
    return (Attributes.format(attribute, conductor.eGet(attribute))
            + " "
            + Attributes.unit(conductor.eClass(), attribute))
        .strip();
  }
}
