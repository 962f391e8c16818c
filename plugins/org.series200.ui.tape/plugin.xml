<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.series200.inspector" name="Series 200 Inspector" extensions="brt,tap,mti,e11,tpc,p7b,pcd" default="true"
        icon="icons/reel.svg" class="org.series200.ui.tape.ImageEditor"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.series200.punch" name="Punch to Cards..." description="Run BRT Punch C on units of the selected tape"
        defaultHandler="org.series200.ui.tape.PunchHandler"/>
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
    </menuContribution>
  </extension>
</plugin>
