<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.series200.inspector" name="Series 200 Inspector" extensions="brt,tap,mti,pcd" default="true"
        icon="icons/reel.svg" class="org.series200.ui.tape.ImageEditor"/>
  </extension>
</plugin>
