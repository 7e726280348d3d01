<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.stratawire</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.stratawire.acceptance</artifactId>
  <packaging>jar</packaging>
  <!-- Tests that span bundles: on a plain class path, and against the built product. -->
  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <jar.skipIfEmpty>true</jar.skipIfEmpty>
  </properties>
  <dependencies>
    <dependency><groupId>org.stratawire</groupId><artifactId>org.stratawire.geometry</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.stratawire</groupId><artifactId>org.stratawire.numerics</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.stratawire</groupId><artifactId>org.stratawire.green</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.stratawire</groupId><artifactId>org.stratawire.green.exact</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.stratawire</groupId><artifactId>org.stratawire.green.image</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.stratawire</groupId><artifactId>org.stratawire.green.published</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.stratawire</groupId><artifactId>org.stratawire.solver</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.stratawire</groupId><artifactId>org.stratawire.model</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.stratawire</groupId><artifactId>org.stratawire.study</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.stratawire</groupId><artifactId>org.stratawire.exchange</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.stratawire</groupId><artifactId>org.stratawire.plugins</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.stratawire</groupId><artifactId>org.stratawire.cli</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId><version>3.6.1</version><scope>test</scope></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-csv</artifactId><version>1.14.1</version><scope>test</scope></dependency>
    <dependency><groupId>org.jfree</groupId><artifactId>jfreechart</artifactId><version>1.5.6</version><scope>test</scope></dependency>
    <dependency><groupId>org.apache.xmlgraphics</groupId><artifactId>batik-svggen</artifactId><version>1.19</version><scope>test</scope></dependency>
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId><version>4.7.7</version><scope>test</scope></dependency>
    <dependency><groupId>com.samskivert</groupId><artifactId>jmustache</artifactId><version>1.16</version><scope>test</scope></dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.common</artifactId><version>2.44.0</version><scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore</artifactId><version>2.41.0</version><scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore.xmi</artifactId><version>2.39.0</version><scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <!-- Only to be built first. -->
    <dependency><groupId>org.stratawire</groupId><artifactId>org.stratawire.product</artifactId><version>${project.version}</version><type>pom</type><scope>test</scope></dependency>
  </dependencies>
</project>
