@echo off
rem Starts the Easycoder Workbench. It needs Java 17 or later on the PATH.
rem The workspace is easycoder-workspace in your home folder, unless --workspace DIR is given.
start "" javaw "-Dh200.workbench=%~dp0." -jar "%~dp0h200.jar" ide %*
