<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="strategies" name="Green function strategies" schema="schema/strategies.exsd"/>
</plugin>
