<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.stratawire.green.strategies">
    <strategy id="complex-image" label="Complex images" class="org.stratawire.green.compleximage.ComplexImageStrategy"
        description="Images at complex depths, fitted to the exact spectrum. Declines what it cannot fit."/>
  </extension>
</plugin>
