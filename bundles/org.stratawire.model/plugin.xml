<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.0"?>

<plugin>

   <extension point="org.eclipse.emf.ecore.generated_package">
      <!-- @generated case -->
      <package
            uri="urn:stratawire:case:1"
            class="org.stratawire.model.CasePackage"
            genModel="model/case.genmodel"/>
   </extension>

</plugin>
