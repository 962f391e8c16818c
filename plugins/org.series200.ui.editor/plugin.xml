<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.series200.source" name="Easycoder source" base-type="org.eclipse.core.runtime.text" file-extensions="ezc"/>
    <content-type id="org.series200.listing" name="Easycoder listing" base-type="org.eclipse.core.runtime.text" file-extensions="lst"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.series200.source" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.series200.source" icon="icons/card.svg"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.series200.source" class="org.series200.ui.editor.cards.FieldColouring"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.series200.source" class="org.series200.ui.editor.cards.LiveDiagnostics"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.series200.source" class="org.series200.ui.editor.cards.CardCompletion"/>
  </extension>
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.series200.ui.editor.colours" label="Easycoder"/>
    <colorDefinition id="org.series200.ui.editor.CARD_NUMBER" label="Card number" value="120,120,120" categoryId="org.series200.ui.editor.colours"/>
    <colorDefinition id="org.series200.ui.editor.MARK" label="Type and mark" value="190,70,0" categoryId="org.series200.ui.editor.colours"/>
    <colorDefinition id="org.series200.ui.editor.LOCATION" label="Tag being defined" value="0,92,120" categoryId="org.series200.ui.editor.colours"/>
    <colorDefinition id="org.series200.ui.editor.INSTRUCTION" label="Instruction" value="127,0,85" categoryId="org.series200.ui.editor.colours"/>
    <colorDefinition id="org.series200.ui.editor.DIRECTIVE" label="Assembler statement" value="40,60,190" categoryId="org.series200.ui.editor.colours"/>
    <colorDefinition id="org.series200.ui.editor.NUMBER" label="Number, variant or name" value="140,85,0" categoryId="org.series200.ui.editor.colours"/>
    <colorDefinition id="org.series200.ui.editor.TEXT" label="Alphanumeric constant" value="175,35,35" categoryId="org.series200.ui.editor.colours"/>
    <colorDefinition id="org.series200.ui.editor.REGISTER" label="Index register and *" value="110,50,180" categoryId="org.series200.ui.editor.colours"/>
    <colorDefinition id="org.series200.ui.editor.REMARKS" label="Remarks" value="55,120,75" categoryId="org.series200.ui.editor.colours"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>

  <!-- Projects -->
  <extension id="org.series200.nature" name="Easycoder" point="org.eclipse.core.resources.natures">
    <runtime><run class="org.series200.ui.editor.project.EasycoderNature"/></runtime>
    <builder id="org.series200.builder"/>
  </extension>
  <extension id="org.series200.builder" name="Easycoder Assembler" point="org.eclipse.core.resources.builders">
    <builder hasNature="true"><run class="org.series200.ui.editor.project.RunTapeBuilder"/></builder>
  </extension>
  <extension id="org.series200.problem" name="Easycoder Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension id="org.series200.tapeProblem" name="Run Tape Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.series200.wizards" name="Easycoder"/>
    <wizard id="org.series200.wizards.project" name="Easycoder Project" category="org.series200.wizards" project="true"
        icon="icons/reel.svg" class="org.series200.ui.editor.project.NewProjectWizard"
        finalPerspective="org.series200.ui.debug.perspective">
      <description>A project whose programs are assembled onto a run tape whenever they are saved.</description>
    </wizard>
    <wizard id="org.series200.wizards.program" name="Easycoder Program" category="org.series200.wizards"
        icon="icons/card.svg" class="org.series200.ui.editor.project.NewProgramWizard">
      <description>A source file with a small program to start from.</description>
    </wizard>
    <wizard id="org.series200.wizards.examples" name="Easycoder Examples" category="org.series200.wizards" project="true"
        icon="icons/reel.svg" class="org.series200.ui.editor.project.ExamplesWizard">
      <description>Copies the example projects into the workspace.</description>
    </wizard>
  </extension>

  <!-- The ready-made workbench -->
  <extension id="workbench" point="org.eclipse.core.runtime.products">
    <product name="Easycoder Workbench" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Easycoder Workbench"/>
      <property name="aboutText" value="Easycoder Workbench&#10;&#10;A development environment for the Honeywell Series 200. The machine is a reconstruction, and the system programs are new implementations from the manuals."/>
      <property name="windowImages" value="icons/reel.svg,icons/reel48.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="applicationXMI" value="org.eclipse.platform/LegacyIDE.e4xmi"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.series200.ui.editor.project.FirstUse"/>
  </extension>
</plugin>
