<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.headwater.core.feature">
    <category name="headwater"/>
  </feature>
  <feature id="org.headwater.workbench.feature">
    <category name="headwater"/>
  </feature>
  <!-- The libraries that a plain Eclipse may lack. SWT and the platform are left to the host. -->
  <bundle id="picocli"/>
  <bundle id="org.apache.commons.math3"/>
  <bundle id="org.locationtech.jts.jts-core"/>
  <bundle id="com.google.gson"/>
  <bundle id="org.apache.commons.commons-csv"/>
  <bundle id="org.apache.commons.commons-io"/>
  <bundle id="org.apache.commons.commons-codec"/>
  <bundle id="org.apache.commons.commons-compress"/>
  <bundle id="org.apache.commons.lang3"/>
  <bundle id="org.dhatim.fastexcel.reader"/>
  <bundle id="com.fasterxml.aalto-xml"/>
  <bundle id="stax2-api"/>
  <bundle id="org.eclipse.elk.core"/>
  <bundle id="org.eclipse.elk.graph"/>
  <bundle id="org.eclipse.elk.alg.common"/>
  <bundle id="org.eclipse.elk.alg.layered"/>
  <bundle id="com.google.guava"/>
  <bundle id="com.google.guava.failureaccess"/>
  <bundle id="org.eclipse.xtext.xbase.lib"/>
  <bundle id="org.eclipse.emf.common"/>
  <bundle id="org.eclipse.emf.ecore"/>
  <bundle id="org.eclipse.emf.ecore.xmi"/>
  <bundle id="org.eclipse.emf.ecore.change"/>
  <bundle id="org.eclipse.emf.edit"/>
  <category-def name="headwater" label="Headwater"/>
</site>
