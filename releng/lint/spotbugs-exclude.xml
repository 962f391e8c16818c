<?xml version="1.0" encoding="UTF-8"?>
<FindBugsFilter>
  <!-- Widgets, launches and debug elements are meant to be shared, not copied. -->
  <Match><Bug pattern="EI_EXPOSE_REP,EI_EXPOSE_REP2"/></Match>
  <!-- Text for sources and consoles has line feeds on every system. -->
  <Match><Bug pattern="VA_FORMAT_STRING_USES_NEWLINE"/></Match>
</FindBugsFilter>
