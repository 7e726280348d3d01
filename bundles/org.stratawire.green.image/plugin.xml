<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.stratawire.green.strategies">
    <strategy id="image" label="Quasi-static images" class="org.stratawire.green.image.ImageStrategy"
        description="The paper's image model. Exact at 0 Hz, approximate above."/>
  </extension>
</plugin>
