@echo off
rem Starts the Easycoder Workbench. It needs Java 17 or later on the PATH.
rem The workspace is easycoder-workspace in your home folder, unless --workspace DIR is given.
rem This window stays open behind the workbench, so that there is somewhere to show an error.
java "-Dh200.workbench=%~dp0." -jar "%~dp0h200.jar" ide %* || (pause & exit /b 1)
