<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.stratawire.green.strategies">
    <strategy id="complex-depth" label="Complex-depth image" class="org.stratawire.examples.complexdepth.ComplexDepth"
        description="Return current at a complex depth. Wires above uniform, conducting earth."/>
  </extension>
</plugin>
