<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.series200.feature" label="Easycoder Workbench" version="0.1.0.qualifier" provider-name="Easycoder Workbench">
  <description>Write, assemble, run and debug Easycoder programs for the Honeywell Series 200.</description>
  <plugin id="org.series200.media" version="0.0.0"/>
  <plugin id="org.series200.machine" version="0.0.0"/>
  <plugin id="org.series200.easycoder" version="0.0.0"/>
  <plugin id="org.series200.mod1" version="0.0.0"/>
  <plugin id="org.series200.debugger" version="0.0.0"/>
  <plugin id="org.series200.ui.workbench" version="0.0.0"/>
  <plugin id="org.series200.ui.editor" version="0.0.0"/>
  <plugin id="org.series200.ui.debug" version="0.0.0"/>
  <plugin id="org.series200.ui.tape" version="0.0.0"/>
</feature>
