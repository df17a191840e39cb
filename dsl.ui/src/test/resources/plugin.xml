<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.runtime.applications" id="struct.ui.tests.run">
    <application><run class="struct.ui.workbench.TestApplication"/></application>
  </extension>
</plugin>
