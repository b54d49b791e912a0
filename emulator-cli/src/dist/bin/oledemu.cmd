@echo off
rem Runs oledemu from the folder that it was unpacked into.
setlocal DisableDelayedExpansion

set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"

rem A line such as: openjdk version "17.0.9". Java 8 calls itself 1.8.
set "major=0"
for /f tokens^=2^ delims^=.-+^" %%v in ('call "%%java%%" -version 2^>^&1 ^| findstr /c:" version "') do set "major=%%v"
if %major% LSS 17 (
  >&2 echo oledemu: found no Java 17 or later; install one, or set JAVA_HOME to it
  exit /b 2
)

"%java%" %JAVA_OPTS% -jar "%~dp0..\lib\oledemu.jar" %*
exit /b %ERRORLEVEL%
