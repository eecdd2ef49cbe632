<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.rarefault.design.feature" label="Rarefault Diagrams for Sirius" version="0.1.0.qualifier" provider-name="Rarefault">
  <description>Edits fault trees as diagrams and tables. Needs Eclipse Sirius, which is installed separately.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">
    Rarefault is licensed under the Apache License, Version 2.0.
  </license>

  <requires>
    <import feature="org.rarefault.feature"/>
  </requires>

  <plugin id="org.rarefault.design" version="0.0.0"/>
</feature>
