package org.stratawire.model.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stratawire.model.Cases;
import org.stratawire.model.io.CaseFiles;

/** Impossible and contradictory input to a safety study gets a message with a remedy. */
class FaultRulesTest {
  private static final String LINE =
      "spans='2' selfImpedance='0.1 0.2' towerResistance='10' remoteResistance='1'";

  private static List<Finding> findings(String study, String more) throws IOException {
    return CaseValidator.validate(
        CaseFiles.parse(
            Cases.text(
                Cases.EARTH
                    + Cases.ROD
                    + "<sources xsi:type='sw:CurrentSource' name='feed' at='0 0 0' amplitude='100'/>"
                    + "<studies xsi:type='sw:SafetyStudy' name='s' faultDuration='0.5' "
                    + study
                    + "/>"
                    + more)));
  }

  private static void assertOne(List<Finding> findings, boolean error, String words) {
    assertEquals(1, findings.size(), findings.toString());
    assertEquals(error, findings.get(0).isError());
    assertTrue(findings.get(0).message().contains(words), findings.get(0).message());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "xOverR='20' | true | Set the frequency",
        "xOverR='20' frequency='50' decrementFactor='1.1' | true | Remove one of the two",
        "standard='custom' touchLimit='100' | true | stepLimit is missing",
        "touchLimit='100' | true | choose the standard custom",
        "standard='en50522' decrementFactor='1.2' | false | decrementFactor is ignored",
        "standard='en50522' xOverR='20' | false | xOverR is ignored",
        "standard='custom' touchLimit='9' stepLimit='9' shoeResistance='9' | false | do not change custom limits"
      })
  void aStudyThatContradictsItself(String study, boolean error, String words) throws IOException {
    assertOne(findings(study, ""), error, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "frequency='0' | " + LINE + " | 50 or 60 Hz",
        "frequency='50' splitFactor='0.5' | " + LINE + " | Remove the splitFactor or the lines",
        "frequency='50' | " + LINE + " mutualImpedance='0.1 0.3' | not swapped",
        "frequency='50' | " + LINE + " mutualImpedance='0.1' | needs two numbers",
        "frequency='50' | " + LINE + " current='-1' | Give a value from 0",
        "frequency='50' | spans='1' selfImpedance='0 0' remoteResistance='1' | cannot be zero",
        "frequency='50' | spans='2' selfImpedance='1 1' remoteResistance='1' | towerResistance is missing"
      })
  void anImpossibleLine(String study, String line, String words) throws IOException {
    assertOne(findings(study, "<lines name='a' " + line + "/>"), true, words);
  }

  @Test
  void aLayerOrAMetalThatIsHalfGivenIsWarnedOf() throws IOException {
    assertOne(
        findings("", "<areas points='0 0 0; 1 0 0; 0 1 0' surfaceThickness='0.1'/>"),
        false,
        "has no resistivity");
    assertOne(
        findings(
            "",
            "<conductors xsi:type='sw:Wire' name='w' start='5 0 0' end='5 0 -3' radius='0.008' sizingMetal='steel'/>"),
        false,
        "sized as another");
  }
}
