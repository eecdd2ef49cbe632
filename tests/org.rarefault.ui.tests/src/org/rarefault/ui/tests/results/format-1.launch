<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.rarefault.ui.results.analysis">
    <stringAttribute key="org.rarefault.confidence" value="99%"/>
    <stringAttribute key="org.rarefault.dialect" value="kepler"/>
    <stringAttribute key="org.rarefault.file" value="/plant/pumps.dft"/>
    <intAttribute key="org.rarefault.format" value="1"/>
    <stringAttribute key="org.rarefault.max-time" value="30"/>
    <stringAttribute key="org.rarefault.measure" value="unavailability"/>
    <stringAttribute key="org.rarefault.method" value="guided"/>
    <stringAttribute key="org.rarefault.rel-error" value="0.02"/>
    <stringAttribute key="org.rarefault.resolve" value="order"/>
    <stringAttribute key="org.rarefault.runs" value="1e5"/>
    <stringAttribute key="org.rarefault.seed" value="42"/>
    <mapAttribute key="org.rarefault.set">
        <mapEntry key="wear" value="0.25"/>
    </mapAttribute>
    <stringAttribute key="org.rarefault.state-limit" value="5000"/>
    <stringAttribute key="org.rarefault.target" value="Main"/>
    <stringAttribute key="org.rarefault.threads" value="3"/>
    <stringAttribute key="org.rarefault.time" value="1, 10; inf"/>
</launchConfiguration>
