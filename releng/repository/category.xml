<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="easycoder" label="Easycoder Workbench"/>
  <feature id="org.series200.feature"><category name="easycoder"/></feature>
  <!-- What a stock Eclipse Platform lacks. Offered by the site, not pinned by the feature. -->
  <bundle id="org.eclipse.xtext"/>
  <bundle id="org.eclipse.xtext.ide"/>
  <bundle id="org.eclipse.xtext.util"/>
  <bundle id="org.eclipse.xtext.xbase.lib"/>
  <bundle id="org.eclipse.xtend.lib"/>
  <bundle id="org.eclipse.xtend.lib.macro"/>
  <bundle id="org.eclipse.lsp4j"/>
  <bundle id="org.eclipse.lsp4j.jsonrpc"/>
  <bundle id="com.google.gson"/>
  <bundle id="com.google.inject"/>
  <bundle id="com.google.guava"/>
  <bundle id="com.google.guava.failureaccess"/>
  <bundle id="io.github.java-diff-utils"/>
  <bundle id="org.antlr.runtime"/>
  <bundle id="org.aopalliance"/>
  <bundle id="org.apache.log4j"/>
  <bundle id="org.commonmark"/>
</site>
