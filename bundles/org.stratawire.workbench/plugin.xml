<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.stratawire.workbench.WorkbenchApplication"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.stratawire.workbench.application" name="Stratawire">
      <property name="appName" value="Stratawire"/>
      <property name="windowImages" value="icons/stratawire.svg"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="none"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.stratawire.perspective" name="Cases" class="org.stratawire.workbench.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.stratawire.start" name="Start" class="org.stratawire.workbench.StartPage"
        icon="platform:/plugin/org.stratawire.ui.common/icons/earth.svg"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.stratawire.open" name="Open"/>
    <command id="org.stratawire.save" name="Save"/>
    <command id="org.stratawire.saveAs" name="Save As"/>
    <command id="org.stratawire.exportResults" name="Export Results"/>
    <command id="org.stratawire.import" name="Import"/>
    <command id="org.stratawire.exportReport" name="Export Report"/>
    <command id="org.stratawire.export.touchstone" name="Export Touchstone"/>
    <command id="org.stratawire.export.spice" name="Export SPICE"/>
    <command id="org.stratawire.export.nec" name="Export NEC"/>
    <command id="org.stratawire.export.wires" name="Export Wires"/>
    <command id="org.stratawire.export.dxf" name="Export DXF"/>
    <command id="org.stratawire.converge" name="Check Convergence"/>
    <command id="org.stratawire.copyTable" name="Copy as Table"/>
    <command id="org.stratawire.plugins" name="Plug-ins"/>
    <command id="org.stratawire.reloadPlugins" name="Reload Plug-ins"/>
    <command id="org.stratawire.close" name="Close"/>
    <command id="org.stratawire.quit" name="Quit"/>
    <command id="org.stratawire.undo" name="Undo"/>
    <command id="org.stratawire.redo" name="Redo"/>
    <command id="org.stratawire.cut" name="Cut"/>
    <command id="org.stratawire.copy" name="Copy"/>
    <command id="org.stratawire.paste" name="Paste"/>
    <command id="org.stratawire.duplicate" name="Duplicate"/>
    <command id="org.stratawire.delete" name="Delete"/>
    <command id="org.stratawire.selectAll" name="Select All"/>
    <command id="org.stratawire.selectSimilar" name="Select Same Kind"/>
    <command id="org.stratawire.selectOthers" name="Select All Others"/>
    <command id="org.stratawire.find" name="Filter the Outline"/>
    <command id="org.stratawire.hide" name="Hide"/>
    <command id="org.stratawire.showHidden" name="Show Hidden"/>
    <command id="org.stratawire.arrange.move" name="Move"/>
    <command id="org.stratawire.arrange.rotate" name="Rotate"/>
    <command id="org.stratawire.arrange.mirror" name="Mirror"/>
    <command id="org.stratawire.arrange.offset" name="Offset"/>
    <command id="org.stratawire.arrange.rows" name="Array in Rows"/>
    <command id="org.stratawire.arrange.line" name="Array along a Line"/>
    <command id="org.stratawire.arrange.around" name="Array around a Centre"/>
    <command id="org.stratawire.moveUp" name="Move Up"/>
    <command id="org.stratawire.moveDown" name="Move Down"/>
    <command id="org.stratawire.solve" name="Solve"/>
    <command id="org.stratawire.compare" name="Compare"/>
    <command id="org.stratawire.cancel" name="Cancel"/>
    <command id="org.stratawire.openGoverning" name="Open Governing Variant"/>
    <command id="org.stratawire.pin" name="Pin Results"/>
    <command id="org.stratawire.kernels" name="Kernels"/>
    <command id="org.stratawire.fillWithDrawing" name="Drawing Fills the Window"/>
    <command id="org.stratawire.fillWithPane" name="Pane Fills the Window"/>
    <command id="org.stratawire.resetLayout" name="Reset Layout"/>
    <command id="org.stratawire.nextPane" name="Next Pane"/>
    <command id="org.stratawire.nextCase" name="Next Case"/>
    <command id="org.stratawire.nextProblem" name="Next Problem"/>
    <command id="org.stratawire.start" name="Start Page"/>
    <command id="org.stratawire.manual" name="Manual"/>
    <command id="org.stratawire.about" name="About Stratawire"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <!-- With no parent, so that none of the IDE's keys come along. -->
    <scheme id="org.stratawire.keys" name="Stratawire"/>
    <key schemeId="org.stratawire.keys" sequence="M1+O" commandId="org.stratawire.open"/>
    <key schemeId="org.stratawire.keys" sequence="M1+S" commandId="org.stratawire.save"/>
    <key schemeId="org.stratawire.keys" sequence="M1+M2+S" commandId="org.stratawire.saveAs"/>
    <key schemeId="org.stratawire.keys" sequence="M1+E" commandId="org.stratawire.exportResults"/>
    <key schemeId="org.stratawire.keys" sequence="M1+I" commandId="org.stratawire.import"/>
    <key schemeId="org.stratawire.keys" sequence="M1+F5" commandId="org.stratawire.converge"/>
    <key schemeId="org.stratawire.keys" sequence="M1+W" commandId="org.stratawire.close"/>
    <key schemeId="org.stratawire.keys" sequence="M1+Q" commandId="org.stratawire.quit"/>
    <key schemeId="org.stratawire.keys" sequence="M1+Z" commandId="org.stratawire.undo"/>
    <key schemeId="org.stratawire.keys" sequence="M1+Y" commandId="org.stratawire.redo"/>
    <key schemeId="org.stratawire.keys" sequence="M1+M2+Z" commandId="org.stratawire.redo"/>
    <key schemeId="org.stratawire.keys" sequence="M1+X" commandId="org.stratawire.cut"/>
    <key schemeId="org.stratawire.keys" sequence="M1+C" commandId="org.stratawire.copy"/>
    <key schemeId="org.stratawire.keys" sequence="M1+V" commandId="org.stratawire.paste"/>
    <key schemeId="org.stratawire.keys" sequence="M1+D" commandId="org.stratawire.duplicate"/>
    <key schemeId="org.stratawire.keys" sequence="M1+A" commandId="org.stratawire.selectAll"/>
    <key schemeId="org.stratawire.keys" sequence="M1+K" commandId="org.stratawire.selectSimilar"/>
    <key schemeId="org.stratawire.keys" sequence="M1+F" commandId="org.stratawire.find"/>
    <key schemeId="org.stratawire.keys" sequence="M1+H" commandId="org.stratawire.hide"/>
    <key schemeId="org.stratawire.keys" sequence="M1+M2+H" commandId="org.stratawire.showHidden"/>
    <key schemeId="org.stratawire.keys" sequence="M1+T" commandId="org.stratawire.arrange.move"/>
    <key schemeId="org.stratawire.keys" sequence="M1+R" commandId="org.stratawire.arrange.rotate"/>
    <key schemeId="org.stratawire.keys" sequence="M1+M2+R" commandId="org.stratawire.arrange.mirror"/>
    <key schemeId="org.stratawire.keys" sequence="M1+M2+T" commandId="org.stratawire.arrange.offset"/>
    <key schemeId="org.stratawire.keys" sequence="M1+M2+A" commandId="org.stratawire.arrange.rows"/>
    <key schemeId="org.stratawire.keys" sequence="DEL" commandId="org.stratawire.delete"/>
    <key schemeId="org.stratawire.keys" sequence="M3+ARROW_UP" commandId="org.stratawire.moveUp"/>
    <key schemeId="org.stratawire.keys" sequence="M3+ARROW_DOWN" commandId="org.stratawire.moveDown"/>
    <key schemeId="org.stratawire.keys" sequence="F5" commandId="org.stratawire.solve"/>
    <key schemeId="org.stratawire.keys" sequence="M2+F5" commandId="org.stratawire.compare"/>
    <key schemeId="org.stratawire.keys" sequence="M1+." commandId="org.stratawire.cancel"/>
    <key schemeId="org.stratawire.keys" sequence="M1+P" commandId="org.stratawire.pin"/>
    <key schemeId="org.stratawire.keys" sequence="F11" commandId="org.stratawire.fillWithDrawing"/>
    <key schemeId="org.stratawire.keys" sequence="M1+M" commandId="org.stratawire.fillWithPane"/>
    <key schemeId="org.stratawire.keys" sequence="F6" commandId="org.stratawire.nextPane"/>
    <key schemeId="org.stratawire.keys" sequence="F7" commandId="org.stratawire.kernels"/>
    <key schemeId="org.stratawire.keys" sequence="M1+TAB" commandId="org.stratawire.nextCase"/>
    <key schemeId="org.stratawire.keys" sequence="F8" commandId="org.stratawire.nextProblem"/>
    <key schemeId="org.stratawire.keys" sequence="F9" commandId="org.stratawire.reloadPlugins"/>
    <key schemeId="org.stratawire.keys" sequence="F1" commandId="org.stratawire.manual"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu label="&amp;File">
        <menu label="&amp;New"><dynamic id="org.stratawire.NewMenu" class="org.stratawire.workbench.Menus$NewMenu"/></menu>
        <command commandId="org.stratawire.open" label="Open..." mnemonic="O"/>
        <menu label="Open &amp;Recent"><dynamic id="org.stratawire.RecentMenu" class="org.stratawire.workbench.Menus$RecentMenu"/></menu>
        <command commandId="org.stratawire.import" label="Import..." mnemonic="I"/>
        <separator name="s3" visible="true"/>
        <command commandId="org.stratawire.save" label="Save" mnemonic="S"/>
        <command commandId="org.stratawire.saveAs" label="Save As..." mnemonic="A"/>
        <menu label="&amp;Export">
          <command commandId="org.stratawire.exportReport" label="Report..." mnemonic="R"/>
          <command commandId="org.stratawire.exportResults" label="All Results..." mnemonic="A"/>
          <separator name="formats" visible="true"/>
          <command commandId="org.stratawire.export.touchstone" label="Touchstone..." mnemonic="T"/>
          <command commandId="org.stratawire.export.spice" label="SPICE Subcircuit..." mnemonic="S"/>
          <command commandId="org.stratawire.export.nec" label="NEC-2 Deck..." mnemonic="N"/>
          <command commandId="org.stratawire.export.wires" label="Table of Wires..." mnemonic="W"/>
          <command commandId="org.stratawire.export.dxf" label="DXF Drawing..." mnemonic="D"/>
        </menu>
        <separator name="s7" visible="true"/>
        <command commandId="org.stratawire.close" label="Close" mnemonic="C"/>
        <command commandId="org.stratawire.quit" label="Quit" mnemonic="Q"/>
      </menu>
      <menu label="&amp;Edit">
        <command commandId="org.stratawire.undo" label="Undo" mnemonic="U"/>
        <command commandId="org.stratawire.redo" label="Redo" mnemonic="R"/>
        <separator name="s2" visible="true"/>
        <command commandId="org.stratawire.cut" label="Cut" mnemonic="t"/>
        <command commandId="org.stratawire.copy" label="Copy" mnemonic="C"/>
        <command commandId="org.stratawire.copyTable" label="Copy as Table" mnemonic="b"/>
        <command commandId="org.stratawire.paste" label="Paste" mnemonic="P"/>
        <command commandId="org.stratawire.duplicate" label="Duplicate" mnemonic="l"/>
        <command commandId="org.stratawire.delete" label="Delete" mnemonic="D"/>
        <separator name="s8" visible="true"/>
        <menu label="&amp;Add"><dynamic id="org.stratawire.AddMenu" class="org.stratawire.workbench.Menus$AddMenu"/></menu>
        <command commandId="org.stratawire.moveUp" label="Move Up"/>
        <command commandId="org.stratawire.moveDown" label="Move Down"/>
      </menu>
      <menu label="&amp;Select">
        <command commandId="org.stratawire.selectAll" label="All" mnemonic="A"/>
        <command commandId="org.stratawire.selectSimilar" label="Same Kind" mnemonic="S"/>
        <command commandId="org.stratawire.selectOthers" label="All Others" mnemonic="O"/>
        <menu label="By &amp;Kind"><dynamic id="org.stratawire.KindMenu" class="org.stratawire.workbench.Menus$KindMenu"/></menu>
        <menu label="By &amp;Layer"><dynamic id="org.stratawire.LayerMenu" class="org.stratawire.workbench.Menus$LayerMenu"/></menu>
        <command commandId="org.stratawire.find" label="Filter the Outline" mnemonic="F"/>
        <separator name="hiding" visible="true"/>
        <command commandId="org.stratawire.hide" label="Hide" mnemonic="H"/>
        <command commandId="org.stratawire.showHidden" label="Show Hidden" mnemonic="w"/>
      </menu>
      <menu label="&amp;Arrange">
        <command commandId="org.stratawire.arrange.move" label="Move..." mnemonic="M"/>
        <command commandId="org.stratawire.arrange.rotate" label="Rotate..." mnemonic="R"/>
        <command commandId="org.stratawire.arrange.mirror" label="Mirror..." mnemonic="i"/>
        <separator name="copies" visible="true"/>
        <command commandId="org.stratawire.arrange.offset" label="Offset..." mnemonic="O"/>
        <command commandId="org.stratawire.arrange.rows" label="Array in Rows..." mnemonic="A"/>
        <command commandId="org.stratawire.arrange.line" label="Array along a Line..." mnemonic="L"/>
        <command commandId="org.stratawire.arrange.around" label="Array around a Centre..." mnemonic="C"/>
      </menu>
      <menu label="&amp;Run">
        <command commandId="org.stratawire.solve" label="Solve" mnemonic="S"/>
        <command commandId="org.stratawire.compare" label="Compare" mnemonic="C"/>
        <command commandId="org.stratawire.converge" label="Check Convergence" mnemonic="v"/>
        <command commandId="org.stratawire.cancel" label="Cancel" mnemonic="a"/>
        <separator name="s3" visible="true"/>
        <command commandId="org.stratawire.openGoverning" label="Open Governing Variant" mnemonic="G"/>
        <command commandId="org.stratawire.pin" label="Pin Results" mnemonic="P"/>
        <command commandId="org.stratawire.kernels" label="Kernels" mnemonic="K"/>
        <separator name="plugins" visible="true"/>
        <command commandId="org.stratawire.plugins" label="Plug-ins..." mnemonic="l"/>
        <command commandId="org.stratawire.reloadPlugins" label="Reload Plug-ins" mnemonic="R"/>
      </menu>
      <menu label="&amp;View">
        <command commandId="org.stratawire.fillWithDrawing" label="Drawing Fills the Window" mnemonic="D"/>
        <command commandId="org.stratawire.fillWithPane" label="This Pane Fills the Window" mnemonic="T"/>
        <command commandId="org.stratawire.resetLayout" label="Reset Layout" mnemonic="R"/>
        <separator name="moves" visible="true"/>
        <command commandId="org.stratawire.nextPane" label="Next Pane" mnemonic="N"/>
        <command commandId="org.stratawire.nextCase" label="Next Case" mnemonic="C"/>
        <command commandId="org.stratawire.nextProblem" label="Next Problem" mnemonic="P"/>
        <separator name="s3" visible="true"/>
        <command commandId="org.stratawire.start" label="Start Page" mnemonic="S"/>
      </menu>
      <menu label="&amp;Help">
        <command commandId="org.stratawire.manual" label="Manual" mnemonic="M"/>
        <separator name="pages" visible="true"/>
        <dynamic id="org.stratawire.HelpMenu" class="org.stratawire.workbench.Menus$HelpMenu"/>
        <separator name="about" visible="true"/>
        <command commandId="org.stratawire.about" label="About Stratawire" mnemonic="A"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
