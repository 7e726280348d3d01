package org.stratawire.model.variants;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.stratawire.model.Case;
import org.stratawire.model.CaseFactory;
import org.stratawire.model.Cases;
import org.stratawire.model.Conductor;
import org.stratawire.model.ParameterStudy;
import org.stratawire.model.io.CaseFiles;

/** Paths and names follow their objects through edits. */
class ReferencesTest {
  private Case model;
  private ParameterStudy study;

  private List<String> after(Runnable edit) {
    var references = new References(model);
    edit.run();
    references.corrections().forEach(each -> each.holder().eSet(each.attribute(), each.text()));
    return List.of(
        study.getStudy(),
        study.getParameters().get(0).getOf(),
        study.getScenarios().get(0).getSettings().get(0).getOf());
  }

  @BeforeEach
  void open() throws IOException {
    model =
        CaseFiles.parse(
            Cases.text(
                Cases.EARTH
                    + Cases.ROD.replace("'rod'", "'r'")
                    + Cases.ROD
                    + Cases.FEED
                    + Cases.STUDY
                    + """
        <studies xsi:type='sw:ParameterStudy' name='p' study='sweep'>
          <parameters of='conductors/rod/end/z' values='-1'/>
          <scenarios name='dry'><settings of='layers/1/resistivity' value='900'/></scenarios>
        </studies>"""));
    study = (ParameterStudy) model.getStudies().get(1);
  }

  @Test
  void aNameMayPassThroughNoneAndThroughThatOfAnother() {
    Conductor rod = model.getConductors().get(1);
    assertEquals("conductors/#2/end/z", after(rod::unsetName).get(1));
    assertEquals("conductors/#2/end/z", after(() -> rod.setName("r")).get(1));
    assertEquals("conductors/r\\/2/end/z", after(() -> rod.setName("r/2")).get(1));
  }

  @Test
  void aStudyAndALayerAreFollowedToo() {
    assertEquals(
        List.of("band", "conductors/rod/end/z", "layers/2/resistivity"),
        after(
            () -> {
              model.getStudies().get(0).setName("band");
              model.getEarth().getLayers().add(0, CaseFactory.eINSTANCE.createLayer());
            }));
  }
}
