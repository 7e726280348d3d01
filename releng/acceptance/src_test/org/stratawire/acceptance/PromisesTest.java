package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.stratawire.model.Case;
import org.stratawire.model.CasePackage;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.model.validation.Finding;
import org.stratawire.study.CaseCheck;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** What later releases must keep: the API, the stored cases and the direction of the bundles. */
class PromisesTest {
  /** The table of docs/architecture.md. A bundle may also use what those use. */
  private static final Map<String, String> USES =
      Map.ofEntries(
          Map.entry("green", "numerics"),
          Map.entry("green.compleximage", "green"),
          Map.entry("green.exact", "green"),
          Map.entry("green.image", "green"),
          Map.entry("green.published", "green"),
          Map.entry("solver", "geometry green"),
          Map.entry("model", "geometry"),
          Map.entry("model.edit", "model"),
          Map.entry("study", "model solver"),
          Map.entry("exchange", "study"),
          Map.entry("plugins", "study"),
          Map.entry("results", "study"),
          Map.entry("cli", "exchange results plugins"),
          Map.entry("ui.common", "results"),
          Map.entry("ui.session", "model.edit exchange results"),
          Map.entry("ui.results", "ui.common ui.session"),
          Map.entry("ui.editor", "ui.common ui.session"),
          Map.entry("workbench", "ui.editor ui.results plugins"));

  private static Stream<String> reachable(String bundle) {
    return Stream.ofNullable(USES.get(bundle))
        .flatMap(names -> Stream.of(names.split(" ")))
        .flatMap(each -> Stream.concat(Stream.of(each), reachable(each)));
  }

  @Test
  void bundlesDependInOneDirection() throws IOException {
    List<String> bundles = PublicApi.bundles();
    for (String bundle : bundles) {
      String needs =
          PublicApi.header(bundle, "Require-Bundle")
              + ","
              + PublicApi.header(bundle, "Import-Package");
      Pattern.compile("org\\.stratawire\\.([\\w.]+)")
          .matcher(needs)
          .results()
          .map(
              found ->
                  bundles.stream()
                      .filter(each -> (found.group(1) + ".").startsWith(each + "."))
                      .max(Comparator.comparing(String::length))
                      .orElseThrow())
          .forEach(
              used ->
                  assertTrue(
                      reachable(bundle).anyMatch(used::equals), bundle + " must not use " + used));
      assertTrue(
          bundle.matches("ui\\..*|workbench")
              || !needs.matches(".*org\\.eclipse\\.(swt|ui|jface).*"),
          bundle + " must run with no display");
      assertTrue(
          reachable(bundle).anyMatch("model"::equals)
              || bundle.equals("model")
              || !needs.contains("org.eclipse.emf"),
          bundle + " must not know EMF");
    }
  }

  /** With the property recordApi, what is new joins the baseline. Nothing ever leaves it. */
  @Test
  void exportedPackagesKeepTheirBaseline() throws Exception {
    Path file = Project.REFERENCE.resolve("api-baseline.txt");
    Set<String> promised = new TreeSet<>(Files.readAllLines(file));
    Set<String> present = PublicApi.lines();
    assertEquals(
        List.of(),
        promised.stream()
            .filter(line -> !present.contains(line) && !line.contains(PublicApi.DEMAND))
            .toList(),
        "Gone or changed");
    assertEquals(
        List.of(),
        present.stream()
            .filter(
                line ->
                    line.contains(PublicApi.DEMAND)
                        && !promised.contains(line)
                        && promised.contains(line.replaceFirst(": .*", ": may be extended")))
            .toList(),
        "Needs a default");
    if (Boolean.getBoolean("recordApi")) {
      Files.write(file, present);
    }
  }

  private static List<Path> stored() throws IOException {
    try (Stream<Path> files = Files.list(Project.REFERENCE.resolve("format-1"))) {
      return files.toList();
    }
  }

  @Test
  void storedCasesOpenWhole() throws Exception {
    for (Path file : stored()) {
      Case model = CaseFiles.load(file);
      assertEquals(
          content(Files.readString(file)), content(CaseFiles.toText(model)), file.toString());
      assertEquals(
          List.of(),
          CaseCheck.run(model, Project.STRATEGIES).stream()
              .filter(Finding::isError)
              .map(Finding::message)
              .toList());
    }
  }

  /** A new element needs a new file: those that are there never change. */
  @Test
  void storedCasesUseEveryElement() throws IOException {
    Set<String> unused = new TreeSet<>();
    for (EClassifier type : CasePackage.eINSTANCE.getEClassifiers()) {
      if (type instanceof EClass kind) {
        unused.add(kind.getName());
        kind.getEStructuralFeatures()
            .forEach(each -> unused.add(kind.getName() + "." + each.getName()));
      } else if (type instanceof EEnum choices) {
        choices.getELiterals().forEach(each -> unused.add(each.getLiteral()));
      }
    }
    for (Path file : stored()) {
      EcoreUtil.<EObject>getAllContents(List.of(CaseFiles.load(file)))
          .forEachRemaining(
              object -> {
                unused.remove(object.eClass().getName());
                object.eClass().getEAllSuperTypes().forEach(each -> unused.remove(each.getName()));
                for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
                  if (object.eIsSet(feature)) {
                    unused.remove(
                        feature.getEContainingClass().getName() + "." + feature.getName());
                  }
                  if (object.eGet(feature) instanceof Enumerator choice) {
                    unused.remove(choice.getLiteral());
                  }
                }
              });
    }
    assertEquals(Set.of(), unused);
  }

  /** Returns each element with its attributes, as a plain XML parser reads them. */
  private static List<String> content(String text) throws Exception {
    NodeList elements =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(text)))
            .getElementsByTagName("*");
    return IntStream.range(0, elements.getLength())
        .mapToObj(elements::item)
        .map(
            element ->
                element.getNodeName()
                    + IntStream.range(0, element.getAttributes().getLength())
                        .mapToObj(k -> element.getAttributes().item(k).toString())
                        .sorted()
                        .toList())
        .toList();
  }
}
