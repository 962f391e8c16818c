<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Launching. The identifiers and attribute names are stored in users' launch configurations. -->
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.series200.launch" name="Series 200 Program" modes="run,debug,profile"
        delegate="org.series200.ui.debug.launching.MachineLauncher"/>
    <launchConfigurationType id="org.series200.scope" name="SCOPE Media Conversion" modes="run,debug,profile"
        delegate="org.series200.ui.debug.scope.ScopeLauncher"/>
    <launchConfigurationType id="org.series200.brtPunch" name="BRT Punch C" modes="run,debug,profile"
        delegate="org.series200.ui.debug.punch.PunchLauncher"/>
    <launchConfigurationType id="org.series200.script" name="Series 200 Operator Script" modes="run,debug,profile"
        delegate="org.series200.ui.debug.script.ScriptLauncher"/>
    <launchConfigurationType id="org.series200.cold" name="Series 200" modes="debug" public="false"
        delegate="org.series200.ui.debug.launching.ColdLauncher"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.series200.launch.image" configTypeID="org.series200.launch" icon="icons/launch.svg"/>
    <launchConfigurationTypeImage id="org.series200.scope.image" configTypeID="org.series200.scope" icon="icons/scope.svg"/>
    <launchConfigurationTypeImage id="org.series200.brtPunch.image" configTypeID="org.series200.brtPunch" icon="icons/punch.svg"/>
    <launchConfigurationTypeImage id="org.series200.script.image" configTypeID="org.series200.script" icon="icons/launch-script.svg"/>
    <launchConfigurationTypeImage id="org.series200.cold.image" configTypeID="org.series200.cold" icon="icons/panel.svg"/>
  </extension>
  <!-- PerspectiveSwitch chooses the perspective. The cold machine is here only to say so. -->
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.series200.cold.tabs" type="org.series200.cold" class="org.series200.ui.debug.launching.LaunchTabs">
      <launchMode mode="debug" perspective="perspective_none"/>
    </launchConfigurationTabGroup>
    <launchConfigurationTabGroup id="org.series200.launch.tabs" type="org.series200.launch"
        class="org.series200.ui.debug.launching.LaunchTabs">
      <launchMode mode="run" description="Bootstrap a loader-monitor on the emulated Series 200, and call a program"/>
      <launchMode mode="debug" description="Debug a program on the emulated Series 200" perspective="perspective_none"/>
      <launchMode mode="profile" description="Count where a program's time goes on the emulated Series 200"/>
    </launchConfigurationTabGroup>
    <launchConfigurationTabGroup id="org.series200.scope.tabs" type="org.series200.scope"
        class="org.series200.ui.debug.scope.ScopeTabs">
      <launchMode mode="run" description="Convert between cards, tape and print, up to three at once"/>
      <launchMode mode="debug" description="Debug SCOPE and its own-coding as they convert" perspective="perspective_none"/>
      <launchMode mode="profile" description="See how SCOPE and its devices share the time as they convert"/>
    </launchConfigurationTabGroup>
    <launchConfigurationTabGroup id="org.series200.brtPunch.tabs" type="org.series200.brtPunch"
        class="org.series200.ui.debug.punch.PunchTabs">
      <launchMode mode="run" description="Punch a run deck from units on run tapes"/>
      <launchMode mode="debug" description="Debug BRT Punch C as it punches a run deck" perspective="perspective_none"/>
      <launchMode mode="profile" description="Count where BRT Punch C's time goes"/>
    </launchConfigurationTabGroup>
    <launchConfigurationTabGroup id="org.series200.script.tabs" type="org.series200.script"
        class="org.series200.ui.debug.script.ScriptTabs">
      <launchMode mode="run" description="Work the emulated Series 200 by an operator script"/>
      <launchMode mode="debug" description="Debug whatever an operator script bootstraps" perspective="perspective_none"/>
      <launchMode mode="profile" description="Count where the time goes in whatever an operator script bootstraps"/>
    </launchConfigurationTabGroup>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.series200.ui.debug.moves.MovedLaunches"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.series200.launch.shortcut" label="Series 200 Program" modes="run,debug,profile" icon="icons/launch.svg"
        class="org.series200.ui.debug.launching.ProgramShortcut">
      <configurationType id="org.series200.launch"/>
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <not>
                <adapt type="org.eclipse.core.resources.IResource">
                  <test property="org.eclipse.core.resources.extension" value="ops"/>
                </adapt>
              </not>
              <or>
                <adapt type="org.eclipse.core.resources.IResource">
                  <or>
                    <test property="org.eclipse.core.resources.projectNature" value="org.series200.nature"/>
                    <test property="org.eclipse.core.resources.extension" value="ezc"/>
                    <test property="org.eclipse.core.resources.extension" value="brt"/>
                    <test property="org.eclipse.core.resources.extension" value="tap"/>
                    <test property="org.eclipse.core.resources.extension" value="mti"/>
                    <test property="org.eclipse.core.resources.extension" value="pcd"/>
                  </or>
                </adapt>
                <and>
                  <instanceof value="org.eclipse.ui.IURIEditorInput"/>
                  <test property="org.series200.isSeries200File" forcePluginActivation="true"/>
                </and>
              </or>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
    </shortcut>
    <shortcut id="org.series200.script.shortcut" label="Series 200 Operator Script" modes="run,debug,profile" icon="icons/launch-script.svg"
        class="org.series200.ui.debug.script.ScriptShortcut">
      <configurationType id="org.series200.script"/>
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <test property="org.eclipse.core.resources.extension" value="ops"/>
              </adapt>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
    </shortcut>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.series200.inputTester" namespace="org.series200" properties="isSeries200File"
        type="org.eclipse.ui.IEditorInput" class="org.series200.ui.debug.launching.OutsideFiles"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.series200.preferences" name="Easycoder" class="org.series200.ui.debug.launching.DefaultsPage"/>
  </extension>
  <extension point="org.eclipse.ui.propertyPages">
    <page id="org.series200.properties" name="Easycoder" class="org.series200.ui.debug.launching.ProjectPage">
      <enabledWhen>
        <adapt type="org.eclipse.core.resources.IProject">
          <test property="org.eclipse.core.resources.projectNature" value="org.series200.nature"/>
        </adapt>
      </enabledWhen>
    </page>
  </extension>

  <!-- The debug model -->
  <extension point="org.eclipse.debug.ui.debugModelPresentations">
    <debugModelPresentation id="org.series200" class="org.series200.ui.debug.model.Presentation"/>
  </extension>
  <extension point="org.eclipse.debug.ui.debugModelContextBindings">
    <modelContextBinding debugModelId="org.series200" contextId="org.series200.debugging"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.series200.debugging" name="Debugging a Series 200" parentId="org.eclipse.debug.ui.debugging"/>
  </extension>
  <extension point="org.eclipse.debug.core.watchExpressionDelegates">
    <watchExpressionDelegate debugModel="org.series200" delegateClass="org.series200.ui.debug.model.FieldExpressions"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.series200.ui.debug.hover" contentType="org.series200.source" class="org.series200.ui.debug.model.FieldHover"/>
  </extension>
  <extension point="org.eclipse.ui.editors.documentProviders">
    <provider id="org.series200.ui.debug.assembledText" inputTypes="org.series200.ui.debug.model.AssembledText"
        class="org.series200.ui.debug.model.AssembledDocuments"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.codeMiningProviders">
    <codeMiningProvider id="org.series200.ui.debug.cardNotes" label="Easycoder cards as the machine has them" class="org.series200.ui.debug.model.CardNotes">
      <enabledWhen>
        <or>
          <with variable="editor"><test property="org.series200.isSourceEditor" forcePluginActivation="true"/></with>
          <with variable="editorInput"><instanceof value="org.series200.ui.debug.model.AssembledText"/></with>
        </or>
      </enabledWhen>
    </codeMiningProvider>
  </extension>

  <!-- Breakpoints. The marker types and attribute names are stored in users' workspaces. -->
  <extension id="org.series200.lineBreakpoint" name="Easycoder Line Breakpoint" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.debug.core.lineBreakpointMarker"/>
    <persistent value="true"/>
  </extension>
  <extension id="org.series200.eventBreakpoint" name="Series 200 Event Breakpoint" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.debug.core.breakpointMarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.debug.core.breakpoints">
    <breakpoint id="org.series200.lineBreakpoint" name="Easycoder Line Breakpoints" markerType="org.series200.lineBreakpoint"
        class="org.series200.ui.debug.breakpoints.CardBreakpoint"/>
    <breakpoint id="org.series200.eventBreakpoint" name="Series 200 Event Breakpoints" markerType="org.series200.eventBreakpoint"
        class="org.series200.ui.debug.breakpoints.EventBreakpoint"/>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.series200.editorTester" namespace="org.series200" properties="isSourceEditor"
        type="java.lang.Object" class="org.series200.ui.debug.breakpoints.SourceEditors"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.series200.inSourceEditor">
      <with variable="activePart"><test property="org.series200.isSourceEditor" forcePluginActivation="true"/></with>
    </definition>
    <definition id="org.series200.breakpointSelected">
      <with variable="selection">
        <count value="1"/>
        <iterate><instanceof value="org.series200.ui.debug.breakpoints.MachineBreakpoint"/></iterate>
      </with>
    </definition>
    <definition id="org.series200.whileDebugging">
      <with variable="activeContexts"><iterate operator="or" ifEmpty="false"><equals value="org.series200.debugging"/></iterate></with>
    </definition>
    <definition id="org.series200.machineSelected">
      <and>
        <with variable="debugContext">
          <count value="1"/>
          <iterate><instanceof value="org.series200.ui.debug.model.MachineElement"/></iterate>
        </with>
        <!-- Naming the part ranks a handler above those of Eclipse's Debug action set. -->
        <with variable="activePart"><instanceof value="org.eclipse.ui.IWorkbenchPart"/></with>
      </and>
    </definition>
    <definition id="org.series200.inPerspective">
      <with variable="activeWorkbenchWindow.activePerspective">
        <or>
          <equals value="org.series200.ui.debug.perspective"/>
          <equals value="org.series200.perspectives.debugging"/>
          <equals value="org.series200.perspectives.machineRoom"/>
        </or>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.debug.ui.toggleBreakpointsTargetFactories">
    <toggleTargetFactory id="org.series200.toggle" class="org.series200.ui.debug.breakpoints.BreakpointToggle">
      <enablement><test property="org.series200.isSourceEditor" forcePluginActivation="true"/></enablement>
    </toggleTargetFactory>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="org.series200.ui.debug.model.RunToLine">
      <adapter type="org.eclipse.debug.ui.actions.IRunToLineTarget"/>
    </factory>
    <factory adaptableType="org.series200.ui.debug.model.ShownFrame" class="org.series200.ui.debug.views.FrameDisplay">
      <adapter type="org.eclipse.debug.ui.sourcelookup.ISourceDisplay"/>
    </factory>
    <factory adaptableType="org.eclipse.core.resources.IProject" class="org.series200.ui.debug.commands.BreakpointMentions">
      <adapter type="org.series200.ui.workbench.sources.TagMentions"/>
    </factory>
    <!-- Context menus have Run As and Debug As only if this is declared. No adapter is ever asked for. -->
    <factory adaptableType="org.eclipse.core.resources.IResource" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.editorActions">
    <editorContribution id="org.series200.ruler" targetID="org.eclipse.ui.genericeditor.GenericEditor">
      <action id="org.series200.ruler.toggle" actionID="RulerDoubleClick" label="Toggle Breakpoint"
          class="org.eclipse.debug.ui.actions.RulerToggleBreakpointActionDelegate"/>
    </editorContribution>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.ui.commands">
    <command id="org.series200.stepBack" name="Step Back" description="Undo one instruction"
        categoryId="org.eclipse.debug.ui.category.run" defaultHandler="org.series200.ui.debug.model.MachineCommand:STEP_BACK"/>
    <command id="org.series200.reverseResume" name="Reverse Resume" description="Go back to where a breakpoint last fired"
        categoryId="org.eclipse.debug.ui.category.run" defaultHandler="org.series200.ui.debug.model.MachineCommand:REVERSE_RESUME"/>
    <command id="org.series200.stepLoader" name="Step Loader" description="Run to the next phase of a loader call"
        categoryId="org.eclipse.debug.ui.category.run" defaultHandler="org.series200.ui.debug.model.MachineCommand:STEP_LOADER"/>
    <command id="org.series200.addWatchpoint" name="Add Field Watchpoint..."
        categoryId="org.eclipse.debug.ui.category.run" defaultHandler="org.series200.ui.debug.commands.BreakpointCommands"/>
    <command id="org.series200.breakOnLoad" name="Break on Unit Loaded..."
        categoryId="org.eclipse.debug.ui.category.run" defaultHandler="org.series200.ui.debug.commands.BreakpointCommands"/>
    <command id="org.series200.breakOnHalt" name="Break on Every Halt"
        categoryId="org.eclipse.debug.ui.category.run" defaultHandler="org.series200.ui.debug.commands.BreakpointCommands"/>
    <command id="org.series200.breakpointCondition" name="Breakpoint Properties..." description="Set a hit count and condition"
        categoryId="org.eclipse.debug.ui.category.run"/>
    <command id="org.series200.logMessage" name="Log a Message..." description="Set a breakpoint that logs and goes on"
        categoryId="org.eclipse.debug.ui.category.run"/>
    <command id="org.series200.saveTrace" name="Save Trace..." description="Write a line for each instruction of the machine's history"
        categoryId="org.eclipse.debug.ui.category.run" defaultHandler="org.series200.ui.debug.tracing.SaveCommands"/>
    <command id="org.series200.saveDump" name="Save Dump..." description="Write the machine's registers and memory"
        categoryId="org.eclipse.debug.ui.category.run" defaultHandler="org.series200.ui.debug.tracing.SaveCommands"/>
    <command id="org.series200.disableBreakpoint" name="Disable or Enable Breakpoint" categoryId="org.eclipse.debug.ui.category.run"/>
    <command id="org.series200.watch" name="Watch Operand" description="Add the operand at the caret to the Expressions view"
        categoryId="org.eclipse.debug.ui.category.run"/>
    <command id="org.series200.showInMemory" name="Show in Memory" categoryId="org.eclipse.debug.ui.category.run"/>
    <command id="org.series200.whoChanged" name="Who Changed This?" description="Go back to the last change of the selected field"
        categoryId="org.eclipse.debug.ui.category.run" defaultHandler="org.series200.ui.debug.commands.ChangeCommands"/>
    <command id="org.series200.whoChangedMarks" name="Who Changed Its Marks?" description="Go back to the last change of the selected field's punctuation"
        categoryId="org.eclipse.debug.ui.category.run" defaultHandler="org.series200.ui.debug.commands.ChangeCommands"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.series200.breakpointCondition" class="org.series200.ui.debug.commands.CaretCommands">
      <activeWhen><reference definitionId="org.series200.inSourceEditor"/></activeWhen>
    </handler>
    <handler commandId="org.series200.logMessage" class="org.series200.ui.debug.commands.CaretCommands">
      <activeWhen><reference definitionId="org.series200.inSourceEditor"/></activeWhen>
    </handler>
    <handler commandId="org.series200.disableBreakpoint" class="org.series200.ui.debug.commands.CaretCommands">
      <activeWhen><reference definitionId="org.series200.inSourceEditor"/></activeWhen>
    </handler>
    <handler commandId="org.series200.watch" class="org.series200.ui.debug.commands.CaretCommands">
      <activeWhen><reference definitionId="org.series200.inSourceEditor"/></activeWhen>
    </handler>
    <handler commandId="org.series200.showInMemory" class="org.series200.ui.debug.commands.CaretCommands">
      <activeWhen><reference definitionId="org.series200.inSourceEditor"/></activeWhen>
    </handler>
    <handler commandId="org.series200.whoChanged" class="org.series200.ui.debug.commands.CaretCommands">
      <activeWhen><reference definitionId="org.series200.inSourceEditor"/></activeWhen>
    </handler>
    <handler commandId="org.series200.whoChangedMarks" class="org.series200.ui.debug.commands.CaretCommands">
      <activeWhen><reference definitionId="org.series200.inSourceEditor"/></activeWhen>
    </handler>
    <handler commandId="org.series200.breakpointCondition" class="org.series200.ui.debug.commands.BreakpointCommands">
      <activeWhen><reference definitionId="org.series200.breakpointSelected"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.file.properties" class="org.series200.ui.debug.commands.BreakpointCommands">
      <activeWhen><reference definitionId="org.series200.breakpointSelected"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.debug.ui.commands.Resume" class="org.series200.ui.debug.model.MachineCommand:RESUME">
      <activeWhen><reference definitionId="org.series200.machineSelected"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.debug.ui.commands.StepInto" class="org.series200.ui.debug.model.MachineCommand:STEP_INTO">
      <activeWhen><reference definitionId="org.series200.machineSelected"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.debug.ui.commands.StepOver" class="org.series200.ui.debug.model.MachineCommand:STEP_OVER">
      <activeWhen><reference definitionId="org.series200.machineSelected"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.debug.ui.commands.StepReturn" class="org.series200.ui.debug.model.MachineCommand:STEP_RETURN">
      <activeWhen><reference definitionId="org.series200.machineSelected"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.debug.ui.commands.Suspend" class="org.series200.ui.debug.model.MachineCommand:SUSPEND">
      <activeWhen><reference definitionId="org.series200.machineSelected"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.debug.ui.commands.Terminate" class="org.series200.ui.debug.model.MachineCommand:TERMINATE">
      <activeWhen><reference definitionId="org.series200.machineSelected"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.series200.stepBack" icon="icons/step-back.svg"/>
    <image commandId="org.series200.reverseResume" icon="icons/reverse.svg"/>
    <image commandId="org.series200.stepLoader" icon="icons/step-loader.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.series200.stepBack" sequence="M2+F6" contextId="org.series200.debugging" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.series200.reverseResume" sequence="M2+F8" contextId="org.series200.debugging" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.series200.stepLoader" sequence="F9" contextId="org.series200.debugging" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.series200.whoChanged" sequence="M2+F9" contextId="org.series200.debugging" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.series200.whoChangedMarks" sequence="M1+M2+F9" contextId="org.series200.debugging" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <!-- A toolbar of our own would change its place at a restart. -->
    <menuContribution locationURI="toolbar:org.eclipse.debug.ui.main.toolbar?after=emptyStepGroup">
      <command commandId="org.series200.reverseResume"><visibleWhen><reference definitionId="org.series200.inPerspective"/></visibleWhen></command>
      <command commandId="org.series200.stepBack"><visibleWhen><reference definitionId="org.series200.inPerspective"/></visibleWhen></command>
      <command commandId="org.series200.stepLoader"><visibleWhen><reference definitionId="org.series200.inPerspective"/></visibleWhen></command>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.run?endof=stepGroup">
      <command commandId="org.series200.stepLoader"><visibleWhen><reference definitionId="org.series200.whileDebugging"/></visibleWhen></command>
      <command commandId="org.series200.stepBack"><visibleWhen><reference definitionId="org.series200.whileDebugging"/></visibleWhen></command>
      <command commandId="org.series200.reverseResume"><visibleWhen><reference definitionId="org.series200.whileDebugging"/></visibleWhen></command>
      <command commandId="org.series200.whoChanged"><visibleWhen><reference definitionId="org.series200.whileDebugging"/></visibleWhen></command>
      <command commandId="org.series200.whoChangedMarks"><visibleWhen><reference definitionId="org.series200.whileDebugging"/></visibleWhen></command>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.run?endof=stepGroup">
      <command commandId="org.series200.saveTrace"><visibleWhen><reference definitionId="org.series200.inPerspective"/></visibleWhen></command>
      <command commandId="org.series200.saveDump"><visibleWhen><reference definitionId="org.series200.inPerspective"/></visibleWhen></command>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.run?endof=breakpointGroup">
      <command commandId="org.series200.addWatchpoint"><visibleWhen><reference definitionId="org.series200.inPerspective"/></visibleWhen></command>
      <command commandId="org.series200.breakOnLoad"><visibleWhen><reference definitionId="org.series200.inPerspective"/></visibleWhen></command>
      <command commandId="org.series200.breakOnHalt"><visibleWhen><reference definitionId="org.series200.inPerspective"/></visibleWhen></command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.debug.ui.BreakpointView?after=additions">
      <command commandId="org.series200.breakpointCondition">
        <visibleWhen><reference definitionId="org.series200.breakpointSelected"/></visibleWhen>
      </command>
      <command commandId="org.series200.addWatchpoint"><visibleWhen><reference definitionId="org.series200.inPerspective"/></visibleWhen></command>
      <command commandId="org.series200.breakOnLoad"><visibleWhen><reference definitionId="org.series200.inPerspective"/></visibleWhen></command>
      <command commandId="org.series200.breakOnHalt"><visibleWhen><reference definitionId="org.series200.inPerspective"/></visibleWhen></command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.debug.ui.VariableView?after=additions">
      <command commandId="org.series200.whoChanged"><visibleWhen><reference definitionId="org.series200.whileDebugging"/></visibleWhen></command>
      <command commandId="org.series200.whoChangedMarks"><visibleWhen><reference definitionId="org.series200.whileDebugging"/></visibleWhen></command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.debug.ui.ExpressionView?after=additions">
      <command commandId="org.series200.whoChanged"><visibleWhen><reference definitionId="org.series200.whileDebugging"/></visibleWhen></command>
      <command commandId="org.series200.whoChangedMarks"><visibleWhen><reference definitionId="org.series200.whileDebugging"/></visibleWhen></command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.debug.ui.RegisterView?after=additions">
      <command commandId="org.series200.whoChanged"><visibleWhen><reference definitionId="org.series200.whileDebugging"/></visibleWhen></command>
      <command commandId="org.series200.whoChangedMarks"><visibleWhen><reference definitionId="org.series200.whileDebugging"/></visibleWhen></command>
    </menuContribution>
    <menuContribution locationURI="popup:#AbstractTextEditorRulerContext?after=debug">
      <dynamic id="org.series200.rulerCommands" class="org.series200.ui.debug.commands.CardMenu">
        <visibleWhen><reference definitionId="org.series200.inSourceEditor"/></visibleWhen>
      </dynamic>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?before=additions">
      <separator name="org.series200.debug" visible="true"/>
      <dynamic id="org.series200.caretCommands" class="org.series200.ui.debug.commands.CardMenu">
        <visibleWhen><reference definitionId="org.series200.inSourceEditor"/></visibleWhen>
      </dynamic>
    </menuContribution>
  </extension>

  <!-- Coverage -->
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.series200.source" class="org.series200.ui.debug.coverage.CoverageColours"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.series200.ui.debug.coverageHover" contentType="org.series200.source" class="org.series200.ui.debug.coverage.CoverageHover"/>
  </extension>
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.series200.covered"/>
    <type name="org.series200.partlyCovered"/>
    <type name="org.series200.missed"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.series200.covered" label="Easycoder Covered Card" presentationLayer="1"
        colorPreferenceKey="easycoderCoveredColor" colorPreferenceValue="218,244,220"
        highlightPreferenceKey="easycoderCoveredHighlighting" highlightPreferenceValue="true"
        overviewRulerPreferenceKey="easycoderCoveredInOverviewRuler" overviewRulerPreferenceValue="false"
        textPreferenceKey="easycoderCoveredInText" textPreferenceValue="false"
        verticalRulerPreferenceKey="easycoderCoveredInVerticalRuler" verticalRulerPreferenceValue="false"/>
    <specification annotationType="org.series200.partlyCovered" label="Easycoder Partly Covered Card" presentationLayer="1" icon="icons/partly-covered.svg"
        colorPreferenceKey="easycoderPartlyCoveredColor" colorPreferenceValue="255,240,170"
        highlightPreferenceKey="easycoderPartlyCoveredHighlighting" highlightPreferenceValue="true"
        overviewRulerPreferenceKey="easycoderPartlyCoveredInOverviewRuler" overviewRulerPreferenceValue="true"
        textPreferenceKey="easycoderPartlyCoveredInText" textPreferenceValue="false"
        verticalRulerPreferenceKey="easycoderPartlyCoveredInVerticalRuler" verticalRulerPreferenceValue="true"/>
    <specification annotationType="org.series200.missed" label="Easycoder Missed Card" presentationLayer="1" icon="icons/missed.svg"
        colorPreferenceKey="easycoderMissedColor" colorPreferenceValue="255,214,210"
        highlightPreferenceKey="easycoderMissedHighlighting" highlightPreferenceValue="true"
        overviewRulerPreferenceKey="easycoderMissedInOverviewRuler" overviewRulerPreferenceValue="true"
        textPreferenceKey="easycoderMissedInText" textPreferenceValue="false"
        verticalRulerPreferenceKey="easycoderMissedInVerticalRuler" verticalRulerPreferenceValue="true"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.series200.exportCoverage" name="Export Coverage..." description="Write the coverage as LCOV" categoryId="org.eclipse.debug.ui.category.run"
        defaultHandler="org.series200.ui.debug.commands.ProfileCommands"/>
    <command id="org.series200.showCoverage" name="Show Coverage in Editors" categoryId="org.eclipse.debug.ui.category.run"
        defaultHandler="org.series200.ui.debug.coverage.ShowCoverage">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState:true"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.series200.views.coverage">
      <command commandId="org.series200.showCoverage" style="toggle" icon="icons/coverage.svg"/>
      <command commandId="org.series200.exportCoverage" icon="IMG_ETOOL_SAVEAS_EDIT"/>
      <command commandId="org.series200.clearProfile" icon="IMG_ETOOL_CLEAR"/>
    </menuContribution>
    <menuContribution locationURI="popup:#AbstractTextEditorRulerContext?after=additions">
      <command commandId="org.series200.showCoverage" style="toggle"><visibleWhen><reference definitionId="org.series200.inSourceEditor"/></visibleWhen></command>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.series200.views.coverage" name="Coverage" icon="icons/coverage.svg" category="org.series200.views"
        class="org.series200.ui.debug.views.CoverageView"/>
  </extension>

  <!-- Views -->
  <extension point="org.eclipse.ui.views">
    <category id="org.series200.views" name="Series 200"/>
    <view id="org.series200.views.communicationArea" name="Communication Area" icon="icons/area.svg" category="org.series200.views"
        class="org.series200.ui.debug.views.CommunicationAreaView"/>
    <view id="org.series200.views.memory" name="Memory" icon="icons/memory.svg" category="org.series200.views"
        class="org.series200.ui.debug.views.MemoryView"/>
    <view id="org.series200.views.halts" name="Halts" icon="icons/halt.svg" category="org.series200.views"
        class="org.series200.ui.debug.views.HaltsView"/>
    <!-- A workspace stores the path of a view's icon, so a released icon keeps its file name. -->
    <view id="org.series200.views.loaderCalls" name="Loader Calls" icon="icons/reel.svg" category="org.series200.views"
        class="org.series200.ui.debug.views.LoaderCallsView"/>
    <view id="org.series200.views.machineRoom" name="Machine Room" icon="icons/room.svg" category="org.series200.views"
        class="org.series200.ui.debug.views.MachineRoomView"/>
    <view id="org.series200.views.controlPanel" name="Control Panel" icon="icons/panel.svg" category="org.series200.views"
        class="org.series200.ui.debug.views.ControlPanelView"/>
    <view id="org.series200.views.printer" name="Printer" icon="icons/printer.svg" category="org.series200.views"
        class="org.series200.ui.debug.views.PrinterView"/>
    <view id="org.series200.views.disassembly" name="Disassembly" icon="icons/code.svg" category="org.series200.views"
        class="org.series200.ui.debug.views.DisassemblyView"/>
    <view id="org.series200.views.recentPast" name="Recent Past" icon="icons/past.svg" category="org.series200.views"
        class="org.series200.ui.debug.views.RecentPastView"/>
  </extension>
  <extension point="org.eclipse.ui.console.consolePatternMatchListeners">
    <consolePatternMatchListener id="org.series200.ui.debug.cardLinks" regex=":[0-9]+"
        class="org.series200.ui.debug.model.CardLinks">
      <enablement>
        <test property="org.eclipse.debug.ui.processTypeTest" value="org.series200.machine"/>
      </enablement>
    </consolePatternMatchListener>
  </extension>
  <extension point="org.eclipse.ui.console.consolePageParticipants">
    <consolePageParticipant id="org.series200.ui.debug.wrappingLimit" class="org.series200.ui.debug.model.WrappingLimit">
      <enablement>
        <test property="org.eclipse.debug.ui.processTypeTest" value="org.series200.machine"/>
      </enablement>
    </consolePageParticipant>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.series200.ui.debug.perspective" name="Easycoder" icon="icons/editing.svg"
        class="org.series200.ui.debug.views.Perspectives$Editing">
      <description>Editing and running Series 200 programs.</description>
    </perspective>
    <perspective id="org.series200.perspectives.debugging" name="Easycoder Debug" icon="icons/debugging.svg"
        class="org.series200.ui.debug.views.Perspectives$Debugging">
      <description>Debugging Series 200 programs.</description>
    </perspective>
    <perspective id="org.series200.perspectives.machineRoom" name="Machine Room" icon="icons/room.svg"
        class="org.series200.ui.debug.views.Perspectives$MachineRoom">
      <description>Working a Series 200 from its control panel.</description>
    </perspective>
  </extension>

  <!-- The profile -->
  <extension point="org.eclipse.ui.views">
    <view id="org.series200.views.profile" name="Profile" icon="icons/profile.svg" category="org.series200.views" class="org.series200.ui.debug.views.ProfileView"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.rulerColumns">
    <column id="org.series200.heat" name="Profile" enabled="true" global="false" includeInMenu="false" class="org.series200.ui.debug.views.HeatColumn">
      <targetContentType id="org.series200.source"/>
      <placement gravity="0.9"/>
    </column>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.series200.exportProfile" name="Export Profile..." description="Write the profile as a page or as CSV" categoryId="org.eclipse.debug.ui.category.run" defaultHandler="org.series200.ui.debug.commands.ProfileCommands"/>
    <command id="org.series200.clearProfile" name="Clear Profile" description="Take the profile and its coverage out of the editors and the views" categoryId="org.eclipse.debug.ui.category.run" defaultHandler="org.series200.ui.debug.commands.ProfileCommands"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.series200.views.profile">
      <command commandId="org.series200.exportProfile" icon="IMG_ETOOL_SAVEAS_EDIT"/>
      <command commandId="org.series200.clearProfile" icon="IMG_ETOOL_CLEAR"/>
    </menuContribution>
    <menuContribution locationURI="popup:#AbstractTextEditorRulerContext?after=additions">
      <command commandId="org.series200.clearProfile">
        <visibleWhen><reference definitionId="org.series200.inSourceEditor"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
