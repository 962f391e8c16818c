@echo off
rem The h200 command, ready built. It needs Java 17 or later on the PATH.
java -Xlog:disable -XX:+UseSerialGC -jar "%~dp0h200.jar" %*
