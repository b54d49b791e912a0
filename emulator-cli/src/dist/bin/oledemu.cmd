@echo off
rem Runs oledemu from the folder that it was unpacked into.
setlocal DisableDelayedExpansion

set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"

rem Java prints a line such as: openjdk version "17.0.9"
"%java%" -version 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul
if errorlevel 1 (
  >&2 echo oledemu: found no Java 17 or later; install one, or set JAVA_HOME to it
  exit /b 2
)

"%java%" %JAVA_OPTS% -jar "%~dp0..\lib\oledemu.jar" %*
exit /b %ERRORLEVEL%
