<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.stratawire.feature" label="Stratawire" version="0.1.0.qualifier" provider-name="Stratawire">
  <plugin id="org.stratawire.geometry" version="0.0.0"/>
  <plugin id="org.stratawire.numerics" version="0.0.0"/>
  <plugin id="org.stratawire.green" version="0.0.0"/>
  <plugin id="org.stratawire.green.compleximage" version="0.0.0"/>
  <plugin id="org.stratawire.green.exact" version="0.0.0"/>
  <plugin id="org.stratawire.green.image" version="0.0.0"/>
  <plugin id="org.stratawire.green.published" version="0.0.0"/>
  <plugin id="org.stratawire.solver" version="0.0.0"/>
  <plugin id="org.stratawire.model" version="0.0.0"/>
  <plugin id="org.stratawire.model.edit" version="0.0.0"/>
  <plugin id="org.stratawire.study" version="0.0.0"/>
  <plugin id="org.stratawire.exchange" version="0.0.0"/>
  <plugin id="org.stratawire.results" version="0.0.0"/>
  <plugin id="org.stratawire.plugins" version="0.0.0"/>
  <plugin id="org.stratawire.cli" version="0.0.0"/>
  <plugin id="org.stratawire.launcher" version="0.0.0"/>
  <plugin id="org.stratawire.numerics.linux.x86_64" os="linux" arch="x86_64" version="0.0.0"/>
  <plugin id="org.stratawire.numerics.win32.x86_64" os="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.stratawire.numerics.macosx.aarch64" os="macosx" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.stratawire.ui.common" version="0.0.0"/>
  <plugin id="org.stratawire.ui.session" version="0.0.0"/>
  <plugin id="org.stratawire.ui.results" version="0.0.0"/>
  <plugin id="org.stratawire.ui.editor" version="0.0.0"/>
  <plugin id="org.stratawire.workbench" version="0.0.0"/>
  <plugin id="org.eclipse.swtchart" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.apache.batik.css" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <!-- Commons Compress calls this optional, and cannot open a workbook without it. -->
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
  <!-- Nothing requires these by name. Without them the build passes and the window does not open. -->
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
</feature>
