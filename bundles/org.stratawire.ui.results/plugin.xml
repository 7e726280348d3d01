<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.stratawire.ui.results" name="Results" class="org.stratawire.ui.results.ResultsView"/>
  </extension>
</plugin>
