@echo off
rem Runs gfamily. JAVA_HOME picks the Java, version 17 or later, and JAVA_OPTS adds flags for it.
setlocal

set "GFAMILY_JAVA=java"
if defined JAVA_HOME set "GFAMILY_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if exist "%GFAMILY_JAVA%" goto run
if not defined JAVA_HOME where java >nul 2>nul && goto run
echo gfamily: cannot find Java; install version 17 or later, or set JAVA_HOME to it 1>&2
exit /b 3

:run
rem Java refuses flags that conflict, so the memory policy gives way to any of the user's.
set "GFAMILY_MEMORY=-XX:+UseSerialGC -Xms128m -Xmn64m -XX:MaxRAMPercentage=60"
if defined JAVA_OPTS set "GFAMILY_MEMORY="
"%GFAMILY_JAVA%" %GFAMILY_MEMORY% %JAVA_OPTS% -jar "%~dp0..\lib\gfamily-cli.jar" %*
exit /b %ERRORLEVEL%
