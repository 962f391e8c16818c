<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.series200.source" name="Easycoder source" base-type="org.eclipse.core.runtime.text" file-extensions="ezc"
        describer="org.series200.ui.editor.encoding.SourceEncoding"/>
    <content-type id="org.series200.listing" name="Easycoder listing" base-type="org.eclipse.core.runtime.text" file-extensions="lst"
        describer="org.series200.ui.editor.encoding.SourceEncoding"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.series200.source" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.series200.source" icon="icons/card.svg"/>
    <icon contentType="org.series200.operatorScript" icon="icons/script.svg"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.series200.source" class="org.series200.ui.editor.cards.FieldColouring"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.series200.source" class="org.series200.ui.editor.problems.LiveDiagnostics"/>
    <reconciler contentType="org.series200.source" class="org.series200.ui.editor.problems.QuickFixes"/>
    <reconciler contentType="org.series200.source" class="org.series200.ui.editor.cards.CodingForm"/>
    <reconciler contentType="org.series200.source" class="org.series200.ui.editor.cards.FieldKeys"/>
    <reconciler contentType="org.series200.source" class="org.series200.ui.editor.navigation.MenuCaret"/>
    <reconciler contentType="org.series200.source" class="org.series200.ui.editor.typing.ManySelections"/>
    <reconciler contentType="org.series200.source" class="org.series200.ui.editor.typing.TextDrops"/>
    <reconciler contentType="org.series200.source" class="org.series200.ui.editor.typing.ReadOnlyFiles"/>
    <reconciler contentType="org.series200.source" class="org.series200.ui.editor.cards.CompletionOnRequest"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.series200.source" class="org.series200.ui.editor.cards.CardCompletion"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="org.series200.source" class="org.series200.ui.editor.typing.FieldTyping"/>
  </extension>
  <extension point="org.eclipse.core.filebuffers.documentSetup">
    <participant contentTypeId="org.series200.source" extensions="ezc" class="org.series200.ui.editor.typing.DirectEdits$Setup"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.series200.ui.editor.hover" contentType="org.series200.source" class="org.series200.ui.editor.cards.CardHover"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.series200.problem" class="org.series200.ui.editor.problems.ProblemFixes"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.series200.editing" name="Editing Easycoder Source" parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.series200.editingSource">
      <with variable="activeContexts"><iterate operator="or" ifEmpty="false"><equals value="org.series200.editing"/></iterate></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.series200.source" name="Easycoder Source"/>
    <command id="org.series200.toggleRemark" name="Toggle Remark" categoryId="org.series200.source"/>
    <command id="org.series200.format" name="Format Cards" categoryId="org.series200.source"/>
    <command id="org.series200.renumber" name="Renumber Cards" categoryId="org.series200.source"/>
    <command id="org.series200.rename" name="Rename Tag..." categoryId="org.series200.source"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.series200.toggleRemark" class="org.series200.ui.editor.cards.CardCommands">
      <activeWhen><reference definitionId="org.series200.editingSource"/></activeWhen>
    </handler>
    <handler commandId="org.series200.format" class="org.series200.ui.editor.cards.CardCommands">
      <activeWhen><reference definitionId="org.series200.editingSource"/></activeWhen>
    </handler>
    <handler commandId="org.series200.renumber" class="org.series200.ui.editor.cards.CardCommands">
      <activeWhen><reference definitionId="org.series200.editingSource"/></activeWhen>
    </handler>
    <handler commandId="org.series200.rename" class="org.series200.ui.editor.rename.RenameTag">
      <activeWhen><reference definitionId="org.series200.editingSource"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.genericeditor.findReferences" class="org.series200.ui.editor.navigation.FindReferences">
      <activeWhen><reference definitionId="org.series200.editingSource"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.series200.toggleRemark" sequence="M1+/" contextId="org.series200.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.series200.format" sequence="M1+M2+F" contextId="org.series200.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.series200.rename" sequence="M2+M3+R" contextId="org.series200.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.genericeditor.source.menu">
      <command commandId="org.series200.toggleRemark"><visibleWhen><reference definitionId="org.series200.editingSource"/></visibleWhen></command>
      <command commandId="org.series200.format"><visibleWhen><reference definitionId="org.series200.editingSource"/></visibleWhen></command>
      <command commandId="org.series200.renumber"><visibleWhen><reference definitionId="org.series200.editingSource"/></visibleWhen></command>
      <command commandId="org.series200.rename"><visibleWhen><reference definitionId="org.series200.editingSource"/></visibleWhen></command>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=edit">
      <menu id="org.series200.sourceMenu" label="Source" mnemonic="S">
        <visibleWhen><reference definitionId="org.series200.editingSource"/></visibleWhen>
        <command commandId="org.series200.toggleRemark"/>
        <command commandId="org.series200.format"/>
        <command commandId="org.series200.renumber"/>
        <command commandId="org.series200.rename"/>
      </menu>
    </menuContribution>
  </extension>

  <!-- Operator scripts -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.series200.operatorScript" name="Series 200 operator script" base-type="org.eclipse.core.runtime.text" file-extensions="ops"
        describer="org.series200.ui.editor.encoding.SourceEncoding"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.series200.operatorScript" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.series200.operatorScript" class="org.series200.ui.editor.scripts.ScriptColouring"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.series200.operatorScript" class="org.series200.ui.editor.scripts.ScriptFaults"/>
    <reconciler contentType="org.series200.operatorScript" class="org.series200.ui.editor.cards.CompletionOnRequest"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.series200.operatorScript" class="org.series200.ui.editor.scripts.ScriptCompletion"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.series200.ui.editor.scriptHover" contentType="org.series200.operatorScript" class="org.series200.ui.editor.scripts.ScriptHover"/>
  </extension>

  <!-- Text decks. The editor is bound to no extension, which would give it every .txt file. -->
  <extension point="org.eclipse.ui.editors">
    <editor id="org.series200.deckEditor" name="Card Deck Editor" icon="icons/text-deck.svg" class="org.series200.ui.editor.decks.DeckEditor"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor"/>
  </extension>
  <extension point="org.eclipse.ui.actionSetPartAssociations">
    <actionSetPartAssociation targetID="org.eclipse.ui.edit.text.actionSet.presentation"><part id="org.series200.deckEditor"/></actionSetPartAssociation>
    <actionSetPartAssociation targetID="org.eclipse.ui.edit.text.actionSet.annotationNavigation"><part id="org.series200.deckEditor"/></actionSetPartAssociation>
  </extension>
  <extension point="org.eclipse.ui.ide.editorAssociationOverride">
    <editorAssociationOverride id="org.series200.deckFiles" class="org.series200.ui.editor.decks.DeckFiles"/>
  </extension>

  <!-- Navigation -->
  <extension point="org.eclipse.ui.commands">
    <command id="org.series200.openDefinition" name="Open Definition" categoryId="org.series200.source"/>
    <command id="org.series200.quickOutline" name="Quick Outline" categoryId="org.series200.source"/>
    <command id="org.series200.callHierarchy" name="Open Call Hierarchy" categoryId="org.series200.source"/>
    <command id="org.series200.openSymbol" name="Open Tag or Unit..." categoryId="org.series200.source"
        defaultHandler="org.series200.ui.editor.navigation.OpenSymbol"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.series200.callHierarchy" icon="icons/callers.svg"/>
    <image commandId="org.series200.openSymbol" icon="icons/unit.svg"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.series200.openDefinition" class="org.series200.ui.editor.navigation.OpenDefinition">
      <activeWhen><reference definitionId="org.series200.editingSource"/></activeWhen>
    </handler>
    <handler commandId="org.series200.quickOutline" class="org.series200.ui.editor.outline.QuickOutline$Handler">
      <activeWhen><reference definitionId="org.series200.editingSource"/></activeWhen>
    </handler>
    <handler commandId="org.series200.callHierarchy" class="org.series200.ui.editor.hierarchy.OpenCallHierarchy">
      <activeWhen><reference definitionId="org.series200.editingSource"/></activeWhen>
    </handler>
  </extension>
  <!-- An action set is a context. It keeps Ctrl+Shift+T from Java's Open Type in other perspectives. -->
  <extension point="org.eclipse.ui.actionSets">
    <actionSet id="org.series200.navigation" label="Easycoder Navigation"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.series200.openDefinition" sequence="F3" contextId="org.series200.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.series200.quickOutline" sequence="M1+O" contextId="org.series200.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.series200.callHierarchy" sequence="CTRL+ALT+H" contextId="org.series200.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.series200.openSymbol" sequence="M1+M2+T" contextId="org.series200.navigation" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#TextEditorContext?after=group.open">
      <command commandId="org.series200.openDefinition"><visibleWhen><reference definitionId="org.series200.editingSource"/></visibleWhen></command>
      <command commandId="org.series200.callHierarchy"><visibleWhen><reference definitionId="org.series200.editingSource"/></visibleWhen></command>
      <command commandId="org.series200.quickOutline"><visibleWhen><reference definitionId="org.series200.editingSource"/></visibleWhen></command>
    </menuContribution>
    <menuContribution locationURI="menu:navigate?after=open.ext">
      <command commandId="org.series200.openDefinition"><visibleWhen><reference definitionId="org.series200.editingSource"/></visibleWhen></command>
      <command commandId="org.series200.callHierarchy"><visibleWhen><reference definitionId="org.series200.editingSource"/></visibleWhen></command>
      <command commandId="org.series200.quickOutline"><visibleWhen><reference definitionId="org.series200.editingSource"/></visibleWhen></command>
    </menuContribution>
    <menuContribution locationURI="menu:navigate?after=open.ext2">
      <command commandId="org.series200.openSymbol">
        <visibleWhen>
          <with variable="activeContexts">
            <iterate operator="or" ifEmpty="false">
              <equals value="org.series200.navigation"/>
            </iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.series200.definition"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.series200.definition" label="Easycoder Tag Definition" presentationLayer="4"
        colorPreferenceKey="easycoderDefinitionColor" colorPreferenceValue="240,216,168"
        highlightPreferenceKey="easycoderDefinitionHighlighting" highlightPreferenceValue="true"
        overviewRulerPreferenceKey="easycoderDefinitionInOverviewRuler" overviewRulerPreferenceValue="true"
        textPreferenceKey="easycoderDefinitionInText" textPreferenceValue="false"
        verticalRulerPreferenceKey="easycoderDefinitionInVerticalRuler" verticalRulerPreferenceValue="false"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.series200.tagLinks" name="Easycoder Tags" targetId="org.eclipse.ui.genericeditor.GenericEditor"
        class="org.series200.ui.editor.navigation.TagLinks"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler contentType="org.series200.source" class="org.series200.ui.editor.navigation.TagHighlights"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.series200.source" class="org.series200.ui.editor.navigation.SegmentFolding"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="org.series200.ui.editor.outline.SegmentOutline$Factory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>
  <extension point="org.eclipse.search.searchResultViewPages">
    <viewPage id="org.series200.references" class="org.series200.ui.editor.navigation.ReferencesPage"
        searchResultClass="org.series200.ui.editor.navigation.FindReferences$References"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.series200.views.listing" name="Listing" category="org.series200.views" icon="icons/listing.svg"
        class="org.series200.ui.editor.navigation.ListingView"/>
    <view id="org.series200.views.callHierarchy" name="Call Hierarchy" category="org.series200.views" icon="icons/callers.svg"
        class="org.series200.ui.editor.hierarchy.CallHierarchyView"/>
  </extension>

  <!-- Help -->
  <extension point="org.eclipse.ui.editors">
    <editor id="org.series200.welcome" name="Easycoder Welcome" icon="icons/welcome.svg" class="org.series200.ui.editor.welcome.WelcomePage"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.series200.welcome" name="Easycoder Welcome" categoryId="org.eclipse.ui.category.help"
        defaultHandler="org.series200.ui.editor.welcome.OpenWelcome"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.series200.views.tutorial" name="Tutorial" category="org.series200.views" icon="icons/tutorial.svg"
        class="org.series200.ui.editor.help.TutorialView"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?before=additions">
      <command commandId="org.series200.welcome" icon="icons/welcome.svg"/>
      <command commandId="org.eclipse.ui.views.showView" label="Easycoder Tutorial" icon="icons/tutorial.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.series200.views.tutorial"/>
      </command>
    </menuContribution>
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
    <super type="org.eclipse.core.resources.textmarker"/>
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.series200.wizards" name="Easycoder"/>
    <wizard id="org.series200.wizards.project" name="Easycoder Project" category="org.series200.wizards" project="true"
        icon="icons/project.svg" class="org.series200.ui.editor.project.NewProjectWizard"
        finalPerspective="org.series200.ui.debug.perspective"
        preferredPerspectives="org.series200.ui.debug.perspective,org.series200.perspectives.debugging">
      <description>A project whose programs are assembled onto a run tape whenever they are saved.</description>
    </wizard>
    <wizard id="org.series200.wizards.program" name="Easycoder Program" category="org.series200.wizards"
        icon="icons/card.svg" class="org.series200.ui.editor.project.NewProgramWizard">
      <description>A source file with a small program to start from.</description>
    </wizard>
    <wizard id="org.series200.wizards.examples" name="Easycoder Examples" category="org.series200.wizards" project="true"
        icon="icons/examples.svg" class="org.series200.ui.editor.project.ExamplesWizard">
      <description>Copies the example projects into the workspace.</description>
    </wizard>
  </extension>

  <!-- The ready-made workbench -->
  <extension id="workbench" point="org.eclipse.core.runtime.products">
    <product name="Easycoder Workbench" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Easycoder Workbench"/>
      <property name="aboutText" value="Easycoder Workbench&#10;Version {0}&#10;&#10;A development environment for the Honeywell Series 200. The machine is a reconstruction, and the system programs are new implementations from the manuals."/>
      <property name="aboutImage" value="icons/machine.svg"/>
      <property name="windowImages" value="icons/reel.svg,icons/reel48.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="applicationXMI" value="org.eclipse.platform/LegacyIDE.e4xmi"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.series200.ui.editor.welcome.FirstUse"/>
  </extension>
</plugin>
