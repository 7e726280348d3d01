package org.stratawire.model;

/** Small case files for tests. */
public final class Cases {
  public static final String EARTH = "<earth><layers resistivity='100'/></earth>\n";
  public static final String ROD =
      "<conductors xsi:type='sw:Wire' name='rod' start='0 0 0' end='0 0 -3' radius='0.008'/>\n";
  public static final String FEED =
      "<sources xsi:type='sw:CurrentSource' name='feed' at='0 0 0'/>\n";
  public static final String STUDY =
      "<studies xsi:type='sw:FrequencyStudy' name='sweep' frequencies='50'/>\n";

  /** A valid case with its earth on line 3, its rod on 4, its source on 5 and its study on 6. */
  public static final String VALID = text(EARTH + ROD + FEED + STUDY);

  private Cases() {}

  public static String text(String body) {
    return "<?xml version='1.0' encoding='UTF-8'?>\n"
        + "<sw:Case xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:sw='urn:stratawire:case:1'>\n"
        + body
        + "</sw:Case>\n";
  }
}
