<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.stratawire.green.strategies">
    <strategy id="published" label="Exact model as published" class="org.stratawire.green.published.PublishedStrategy"
        description="The paper's exact model as printed. Vertical wires only; wrong through an interface."/>
  </extension>
</plugin>
