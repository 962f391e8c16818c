<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.series200.inspector" name="Series 200 Inspector" extensions="brt,tap,mti,e11,tpc,p7b,pcd" default="true"
        icon="icons/reel.svg" class="org.series200.ui.tape.ImageEditor"/>
  </extension>
  <!-- Two files are compared by the type that they have in common, whatever their extensions. -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.series200.image" name="Series 200 tape or deck" file-extensions="brt,tap,mti,e11,tpc,p7b,pcd"/>
    <content-type id="org.series200.textDeck" name="Series 200 run deck as text" base-type="org.series200.image" file-extensions="txt"
        priority="low" describer="org.series200.ui.tape.TextDeck"/>
  </extension>
  <extension point="org.eclipse.compare.contentMergeViewers">
    <viewer id="org.series200.comparison" label="Series 200 Unit Compare" class="org.series200.ui.tape.ComparisonViewerCreator"/>
    <contentTypeBinding contentTypeId="org.series200.image" contentMergeViewerId="org.series200.comparison"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.series200.punch" name="Punch to Cards..." description="Run BRT Punch C on units of the selected tape"
        defaultHandler="org.series200.ui.tape.PunchHandler"/>
    <command id="org.series200.moveUnitsUp" name="Move Units Up" description="Move the selected units towards the front of their tape or deck"/>
    <command id="org.series200.moveUnitsDown" name="Move Units Down" description="Move the selected units towards the end of their tape or deck"/>
    <command id="org.series200.changeVisibility" name="Change Visibility..." description="Give the selected units another visibility key"/>
    <command id="org.series200.recover" name="Recover Source..." description="Disassemble a run tape or deck into a new project"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.series200.oneImage">
      <and>
        <count value="1"/>
        <iterate ifEmpty="false">
          <adapt type="org.eclipse.core.resources.IFile">
            <test property="org.eclipse.core.resources.contentTypeId" value="org.series200.image" args="kindOf"/>
          </adapt>
        </iterate>
      </and>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.series200.recover" class="org.series200.ui.tape.RecoverHandler">
      <enabledWhen>
        <or>
          <with variable="activePartId"><equals value="org.series200.inspector"/></with>
          <with variable="selection"><reference definitionId="org.series200.oneImage"/></with>
        </or>
      </enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.series200.inspecting" name="In the Series 200 Inspector" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.series200.moveUnitsUp" sequence="M3+ARROW_UP" contextId="org.series200.inspecting"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.series200.moveUnitsDown" sequence="M3+ARROW_DOWN" contextId="org.series200.inspecting"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.series200.changeVisibility" sequence="F2" contextId="org.series200.inspecting"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.series200.punch">
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection">
            <count value="1"/>
            <iterate ifEmpty="false">
              <adapt type="org.eclipse.core.resources.IFile">
                <or>
                  <test property="org.eclipse.core.resources.extension" value="brt"/>
                  <test property="org.eclipse.core.resources.extension" value="tap"/>
                  <test property="org.eclipse.core.resources.extension" value="mti"/>
                  <test property="org.eclipse.core.resources.extension" value="e11"/>
                  <test property="org.eclipse.core.resources.extension" value="tpc"/>
                  <test property="org.eclipse.core.resources.extension" value="p7b"/>
                </or>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
      <command commandId="org.series200.recover">
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection"><reference definitionId="org.series200.oneImage"/></with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.navigator.navigatorContent">
    <navigatorContent id="org.series200.fileIcons" name="Series 200 File Icons" priority="higher" icon="icons/deck.svg"
        contentProvider="org.eclipse.ui.model.BaseWorkbenchContentProvider" labelProvider="org.series200.ui.tape.FileIcons">
      <triggerPoints><or/></triggerPoints>
      <possibleChildren>
        <instanceof value="org.eclipse.core.resources.IFile"/>
        <or>
          <test property="org.eclipse.core.resources.extension" value="pcd"/>
          <test property="org.eclipse.core.resources.projectNature" value="org.series200.nature"/>
        </or>
      </possibleChildren>
    </navigatorContent>
  </extension>
  <extension point="org.eclipse.ui.navigator.viewer">
    <viewerContentBinding viewerId="org.eclipse.ui.navigator.ProjectExplorer">
      <includes><contentExtension pattern="org.series200.fileIcons"/></includes>
    </viewerContentBinding>
  </extension>
</plugin>
