<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The identifiers name the editor because they are stored so in users' preferences. -->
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
</plugin>
