<?xml version="1.0" encoding="UTF-8"?>
<cheatsheet title="Your first loader call">
  <intro>
    <description>Ten minutes, from an empty project to the inside of Tape Loader-Monitor C.</description>
  </intro>
  <item title="Make a project">
    <description>Choose <b>File &gt; New &gt; Easycoder Project</b>, and name it <b>first</b>. It opens a program that prints a line.</description>
    <command serialization="org.eclipse.ui.newWizard(newWizardId=org.series200.wizards.project)" required="false"/>
  </item>
  <item title="Run it">
    <description>Press <b>Run</b>. The machine is bootstrapped from the project's run tape, and the Console view shows the line.</description>
  </item>
  <item title="Call a second segment">
    <description>Enter begins a card, and Tab moves to the next field. Replace <b>B (139)</b> with:<br/><br/>
      <b>MCW @02@,75</b><br/><b>B 130</b><br/><br/>
      Replace <b>END START</b> with these, where SECOND is a tag:<br/><br/>
      <b>EX START</b><br/><b>SEG 02</b><br/><b>SECOND H 0,2</b><br/><b>B (139)</b><br/><b>NOP</b><br/><b>END SECOND</b><br/><br/>
      Hover over 75 and 130 to see what they are. Save.</description>
  </item>
  <item title="Look at the tape">
    <description>Open <b>bin/first.brt</b>. After the bootstrap routine and the monitor come FIRST:01 and FIRST:02.</description>
  </item>
  <item title="Pause before the call">
    <description>Back in the source, double-click the ruler beside the MCW, and press <b>Debug</b>. Press <b>F6</b>: the Communication Area view highlights the segment name in locations 74-75.</description>
  </item>
  <item title="Step into the loader-monitor">
    <description>Press <b>F5</b>. You are in its own Easycoder source, at location 130. Press <b>F9</b> for each phase of the call, and watch the Loader Calls view, until you are at SECOND.</description>
  </item>
  <item title="Reach the halt">
    <description>Press <b>F8</b>. The Halts view shows the B address 2. Press <b>Shift+F8</b> to run backwards to your breakpoint, tape and all.</description>
  </item>
</cheatsheet>
