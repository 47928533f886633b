<?xml version="1.0" encoding="UTF-8"?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>Fatarc</name>
  <description>Intersections, sections and isophotes of faces and solids, as edges in the document.</description>
  <version>0.1.0</version>
  <license>Apache-2.0</license>
  <icon>fatarc_addon/fatarc.svg</icon>
  <content>
    <workbench>
      <classname>FatarcWorkbench</classname>
      <subdirectory>./</subdirectory>
    </workbench>
  </content>
</package>
