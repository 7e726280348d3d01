package org.stratawire.model.variants;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stratawire.model.Case;
import org.stratawire.model.Cases;
import org.stratawire.model.Study;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.model.validation.CaseValidator;
import org.stratawire.model.validation.Finding;
import org.stratawire.model.validation.internal.StudyScope;

/** A parameter study that asks for something unclear is refused, with the cause. */
class ParameterRulesTest {
  private static final String SOIL = "<parameters of='layers/1/resistivity' ";

  private static List<Finding> check(String attributes, String body) throws IOException {
    return CaseValidator.validate(
        CaseFiles.parse(
            Cases.text(
                Cases.EARTH
                    + Cases.ROD
                    + Cases.FEED
                    + Cases.STUDY
                    + "<studies xsi:type='sw:ParameterStudy' name='p' "
                    + attributes
                    + ">"
                    + body
                    + "</studies>")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "study='swep' | values='1'/> | Choose from: sweep",
        "study='p' | values='1'/> | leads to none",
        "study='sweep' soundings='w' | values='1'/> | no sounding named 'w'",
        "study='sweep' | /> | it has no values",
        "study='sweep' | from='1' to='2'/> | needs from, to and count",
        "study='sweep' | from='0' to='2' count='3' spacing='logarithmic'/> | cannot reach 0",
        "study='sweep' | distribution='normal' from='1' to='2'/> | takes mean and deviation",
        "study='sweep' | distribution='uniform' from='2' to='2'/> | no width",
        "study='sweep' | distribution='logNormal' mean='0' deviation='2'/> | only positive",
        "study='sweep' | values='1'/><scenarios name='a'><settings of='layers/1/resistivity' value='2'/></scenarios> | twice",
        "study='sweep' | values='1'/><parameters of='conductors/rod/radius' values='0.01'/><parameters of='conductors/rod/size' values='70 mm2'/> | twice",
        "study='sweep' | values='1'/><scenarios name='a'/><scenarios name='a'/> | a name of its own",
        "study='sweep' | values='1'/><parameters of='studies/p/seed' values='1'/> | cannot be varied",
        "study='sweep' | from='1' to='2' count='65536'/><parameters of='sources/feed/amplitude' from='1' to='2' count='65536'/> | the limit is 100000"
      })
  void aFaultIsAnErrorOfThatStudyAlone(String attributes, String rest, String cause)
      throws IOException {
    List<Finding> findings = check(attributes, SOIL + rest);
    assertEquals(1, findings.size(), findings.toString());
    assertTrue(findings.get(0).message().contains(cause), findings.get(0).message());
    List<Study> studies =
        ((Case) EcoreUtil.getRootContainer(findings.get(0).subject())).getStudies();
    assertEquals(
        List.of(false, true),
        studies.stream()
            .map(each -> new StudyScope(each).firstError(findings).isPresent())
            .toList());
  }

  @Test
  void anUnreadableValueIsOnlyAWarning() throws IOException {
    assertEquals(
        List.of(false),
        check("study='sweep'", SOIL + "values='100; wet'/>").stream()
            .map(Finding::isError)
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "study='sweep' sources='feed' | sources/off/amplitude | has no effect on",
        "study='draws' samples='5' | sources/feed/amplitude | Give them to parameter study 'draws'"
      })
  void whatHasNoEffectGetsAWarning(String attributes, String path, String warning)
      throws IOException {
    List<Finding> findings =
        check(
            attributes,
            "<parameters of='"
                + path
                + "' values='1; 2'/></studies>"
                + "<sources xsi:type='sw:CurrentSource' name='off' at='0 0 -1'/>"
                + "<studies xsi:type='sw:ParameterStudy' name='draws' study='sweep'>"
                + SOIL
                + "distribution='uniform' from='1' to='2'/>");
    assertTrue(
        findings.stream().anyMatch(each -> each.message().contains(warning)), findings.toString());
  }
}
