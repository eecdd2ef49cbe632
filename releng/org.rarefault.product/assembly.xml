<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>linux-x86_64</id>
  <formats><format>tar.gz</format></formats>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/products/org.rarefault.workbench/linux/gtk/x86_64</directory>
      <outputDirectory/>
      <!-- The workbench cannot update itself, and p2's records name folders of the build machine. -->
      <excludes><exclude>p2/**</exclude></excludes>
    </fileSet>
  </fileSets>
  <files>
    <file><source>${project.basedir}/rarefault-workbench</source><fileMode>0755</fileMode></file>
    <file><source>${project.basedir}/../../LICENSE</source></file>
  </files>
</assembly>
