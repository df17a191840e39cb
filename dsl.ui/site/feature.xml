<?xml version="1.0" encoding="UTF-8"?>
<feature id="struct.feature" label="Struct" provider-name="Struct" version="${project.version}">
  <description>
    An editor for .struct models of trusses, beams and frames. It says as you type whether the structure stands, solves
    it and draws it.
  </description>
  <copyright>
    Carries Eclipse LSP4J, Gson, commonmark-java and the language server's libraries, each under its own licence. See
    about.html in the plugin struct.ui.
  </copyright>
  <plugin id="struct.ui" version="${project.version}" unpack="false"/>
</feature>
