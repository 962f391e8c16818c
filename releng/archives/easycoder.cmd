@echo off
rem Starts the Easycoder Workbench. It needs Java 17 or later on the PATH.
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do start "" javaw -XX:+UseParallelGC -Xmn600m -Xmx4g -jar "%%~j" -data "%USERPROFILE%\easycoder-workspace" %*
