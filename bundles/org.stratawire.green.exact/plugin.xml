<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.stratawire.green.strategies">
    <strategy id="exact" label="Exact (Sommerfeld)" class="org.stratawire.green.exact.ExactStrategy"
        description="Sommerfeld integrals for any layers. The reference for the others."/>
  </extension>
</plugin>
