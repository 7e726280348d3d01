package org.stratawire.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stratawire.geometry.Point;
import org.stratawire.model.Case;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Cases;
import org.stratawire.model.validation.CaseValidator;
import org.stratawire.model.value.PointList;
import org.stratawire.model.value.RealList;

class CaseFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          radius='0.008'    | radius='0,008'              | 4 | decimal point
          radius='0.008'    | radius='8 mm'               | 4 | not a number
          radius='0.008'    | radius='NaN'                | 4 | not a number
          radius='0.008'    | radius='1d'                 | 4 | not a number
          radius='0.008'    | radius=''                   | 4 | not a number
          radius='0.008'    | raduis='0.008'              | 4 | no attribute 'raduis'
          resistivity='100' | resistivity='1e-999'        | 3 | too small
          end='0 0 -3'      | end='0 -3'                  | 4 | three numbers
          sw:Wire           | sw:Cable                    | 4 | Polyline
          sw:Wire           | sw:Layer                    | 4 | cannot have the type
          sw:Wire           | other:Wire                  | 4 | namespace
          xsi:type='sw:Wire'| ""                          | 4 | needs an xsi:type
          name='rod'        | href='other.swcase#/0'      | 4 | external reference
          </earth>          | </earth><earth/>            | 3 | second earth
          </earth>          | <soil/></earth>             | 3 | no element 'soil'
          </earth>          | 100</earth>                 | 3 | outside any attribute
          name='sweep'      | spacing='cubic'             | 6 | logarithmic, linear
          case:1            | case:2                      | 2 | newer
          urn:stratawire    | urn:other                   | 2 | not a Stratawire case
          <sw:Case          | <!DOCTYPE a SYSTEM 'a'><sw:Case | 2 | DTD
          </sw:Case>        | ""                          | 8 | truncated
          name='rod'        | name=rod                    | 4 | well-formed
          """)
  void faultsNameTheirLineAndCause(String good, String bad, int line, String cause) {
    CaseFileException fault =
        assertThrows(
            CaseFileException.class, () -> CaseFiles.parse(Cases.VALID.replace(good, bad)));
    assertTrue(fault.getMessage().contains(cause), fault.getMessage());
    assertEquals(line, fault.line());
  }

  @Test
  void everyTruncationIsRefused() {
    for (int length = 0; length < Cases.VALID.strip().length(); length++) {
      String text = Cases.VALID.substring(0, length);
      assertThrows(CaseFileException.class, () -> CaseFiles.parse(text), text);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "windows-1252, false"
  })
  void encodingsThatEditorsSave(String charset, boolean mark) throws IOException {
    String text = Cases.VALID.replace("'rod'", "'Tiefenerder Süd'").replace("\n", "\r\n");
    text = charset.startsWith("UTF") ? text : text.replace("UTF-8", charset);
    Path file =
        Files.write(folder.resolve("a.swcase"), ((mark ? "\ufeff" : "") + text).getBytes(charset));
    assertEquals("Tiefenerder Süd", CaseFiles.load(file).getConductors().get(0).getName());
  }

  @Test
  void anUndeclaredCodePageIsNotGuessed() throws IOException {
    Path file =
        Files.write(
            folder.resolve("a.swcase"),
            Cases.VALID.replace("'rod'", "'Süd'").getBytes("windows-1252"));
    assertEquals(4, assertThrows(CaseFileException.class, () -> CaseFiles.load(file)).line());
  }

  @Test
  void examplesAreSavedAsTheyStand() throws IOException {
    try (Stream<Path> files =
        Files.walk(Path.of(System.getProperty("stratawire.root"), "examples"))) {
      List<Path> cases = files.filter(file -> file.toString().endsWith(".swcase")).toList();
      assertFalse(cases.isEmpty());
      for (Path file : cases) {
        assertEquals(Files.readString(file), CaseFiles.toText(CaseFiles.load(file)));
      }
    }
  }

  @Test
  void commentsSurvive() throws IOException {
    String text =
        Cases.VALID
            .replace("<sw:Case", "<!-- top -->\n<sw:Case")
            .replace("<conductors", "<!-- rod --><conductors")
            .replace("</earth>", "<!-- last --></earth>");
    String saved = CaseFiles.toText(CaseFiles.parse(text));
    assertTrue(
        saved.matches(
            "(?s)<\\?xml.*<!-- top -->.*<sw:Case.*<layers.*<!-- last -->.*</earth>.*<!-- rod -->\\s*<conductors.*"),
        saved);
    assertEquals(saved, CaseFiles.toText(CaseFiles.parse(saved)));
  }

  @Test
  void savingKeepsALinkAndLeavesNoSibling() throws IOException {
    Path file = Files.writeString(folder.resolve("a.swcase"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("link.swcase"), file);
    CaseFiles.save(CaseFiles.parse(Cases.VALID), link);
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("rod", CaseFiles.load(file).getConductors().get(0).getName());
    assertEquals(2, folder.toFile().list().length);
  }

  /** Any case of any kinds of object, however unfinished or absurd, comes back equal. */
  @Property(seed = "5", tries = 150)
  void roundTrip(@ForAll long seed) throws IOException {
    Case model = (Case) randomObject(CasePackage.Literals.CASE, new Random(seed));
    String text = CaseFiles.toText(model);
    Case read = CaseFiles.parse(text);
    assertTrue(EcoreUtil.equals(model, read), text);
    assertEquals(text, CaseFiles.toText(read));
    assertEquals(CaseValidator.validate(model).size(), CaseValidator.validate(read).size());
  }

  private static EObject randomObject(EClass type, Random random) {
    List<EClass> kinds =
        CasePackage.eINSTANCE.getEClassifiers().stream()
            .flatMap(
                each ->
                    each instanceof EClass kind && !kind.isAbstract() && type.isSuperTypeOf(kind)
                        ? Stream.of(kind)
                        : Stream.empty())
            .toList();
    EObject object = EcoreUtil.create(kinds.get(random.nextInt(kinds.size())));
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      if (random.nextInt(5) > 0) {
        object.eSet(attribute, randomValue(attribute.getEAttributeType(), random));
      }
    }
    for (EReference reference : object.eClass().getEAllContainments()) {
      List<EObject> children =
          Stream.generate(() -> randomObject(reference.getEReferenceType(), random))
              .limit(random.nextInt(4))
              .toList();
      if (!children.isEmpty()) {
        object.eSet(reference, reference.isMany() ? children : children.get(0));
      }
    }
    return object;
  }

  private static Object randomValue(EDataType type, Random random) {
    Supplier<Double> real =
        () ->
            random.nextInt(20) == 0
                ? Double.POSITIVE_INFINITY
                : random.nextGaussian() * Math.pow(10, random.nextInt(24) - 12);
    Supplier<Point> point = () -> new Point(real.get(), real.get(), real.get());
    return switch (type.getName()) {
      case "Real" -> real.get();
      case "Count" -> random.nextInt(12) - 1;
      case "Point" -> point.get();
      case "RealList" -> new RealList(Stream.generate(real).limit(random.nextInt(4)).toList());
      case "PointList" -> new PointList(Stream.generate(point).limit(random.nextInt(4)).toList());
      case "EBoolean" -> random.nextBoolean();
      case "EString" ->
          List.of("", " a b ", "<&>\"'", "line\nbreak\ttab", "Ω 接地 \ud83d\udd0c", "=1+1", "#//@x")
              .get(random.nextInt(7));
      default -> ((EEnum) type).getELiterals().get(random.nextInt(2)).getInstance();
    };
  }
}
