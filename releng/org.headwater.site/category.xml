<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.headwater.core.feature">
    <category name="headwater"/>
  </feature>
  <feature id="org.headwater.workbench.feature">
    <category name="headwater"/>
  </feature>
  <feature id="org.headwater.sirius.feature">
    <category name="headwater"/>
  </feature>
  <!-- What a third party's build needs of the platform. SWT and the workbench are left to the host. -->
  <bundle id="org.eclipse.osgi"/>
  <bundle id="org.eclipse.core.runtime"/>
  <bundle id="org.eclipse.core.jobs"/>
  <bundle id="org.eclipse.core.contenttype"/>
  <bundle id="org.eclipse.equinox.app"/>
  <bundle id="org.eclipse.equinox.common"/>
  <bundle id="org.eclipse.equinox.preferences"/>
  <bundle id="org.eclipse.equinox.registry"/>
  <bundle id="org.apache.felix.scr"/>
  <bundle id="org.osgi.service.component"/>
  <bundle id="org.osgi.service.component.annotations"/>
  <bundle id="org.osgi.service.prefs"/>
  <bundle id="org.osgi.util.function"/>
  <bundle id="org.osgi.util.promise"/>
  <bundle id="org.jspecify.jspecify"/>
  <!-- The libraries that a plain Eclipse may lack. -->
  <bundle id="picocli"/>
  <bundle id="org.apache.commons.math3"/>
  <bundle id="org.locationtech.jts.jts-core"/>
  <bundle id="com.google.gson"/>
  <bundle id="com.sun.jna"/>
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
