<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="struct" label="Struct"/>
  <feature id="struct.feature" version="${project.version}"><category name="struct"/></feature>
</site>
