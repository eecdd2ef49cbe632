<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.rarefault.feature"><category name="rarefault"/></feature>
  <category-def name="rarefault" label="Rarefault">
    <description>Analysis of rare failures in maintained systems.</description>
  </category-def>
</site>
