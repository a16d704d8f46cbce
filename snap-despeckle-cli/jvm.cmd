@echo off
rem What the launchers of the download and of a checkout share: it sets JAVA and COLLECTOR, or fails.

rem Java refuses to start with two collectors.
setlocal EnableDelayedExpansion
set "COLLECTOR=-XX:+UseParallelGC"
set "GIVEN=!JAVA_OPTS! !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! !_JAVA_OPTIONS!"
if not "!GIVEN:+UseSerialGC=!"=="!GIVEN!" set "COLLECTOR="
if not "!GIVEN:+UseG1GC=!"=="!GIVEN!" set "COLLECTOR="
if not "!GIVEN:+UseZGC=!"=="!GIVEN!" set "COLLECTOR="
if not "!GIVEN:+UseShenandoahGC=!"=="!GIVEN!" set "COLLECTOR="
if not "!GIVEN:+UseEpsilonGC=!"=="!GIVEN!" set "COLLECTOR="
endlocal & set "COLLECTOR=%COLLECTOR%"

rem Folders go to the subroutine in a variable, since CALL would change their percent signs and carets.
set "JAVA="
if not defined JAVA_HOME goto on_path
set "BIN=%JAVA_HOME:"=%\bin"
call :try
:on_path
for %%j in (java.exe) do set "BIN=%%~$PATH:j\.."
call :try
if not defined SNAP_HOME goto usual_folders
set "BIN=%SNAP_HOME:"=%\jre\bin"
call :try
:usual_folders
rem SNAP's installer puts its bin folder on the path.
for %%g in (gpt.exe) do set "BIN=%%~$PATH:g\..\..\jre\bin"
call :try
set "BIN=%ProgramFiles%\esa-snap\jre\bin"
call :try
set "BIN=%LOCALAPPDATA%\Programs\esa-snap\jre\bin"
call :try
set "BIN=%USERPROFILE%\esa-snap\jre\bin"
call :try
if defined JAVA exit /b 0
echo despeckle: found no Java 17 or later. Set SNAP_HOME to the folder of SNAP 12 or later, or JAVA_HOME to a Java. 1>&2
exit /b 1

rem Takes the first Java that is 17 or later. Asking for the full version starts no virtual machine.
:try
if defined JAVA exit /b
if "%BIN:~0,3%"=="\.." exit /b
if not exist "%BIN%\java.exe" exit /b
set "RELEASE=0"
pushd "%BIN%"
for /f "tokens=2,4" %%a in ('.\java.exe -fullversion 2^>^&1') do if "%%a"=="full" set "RELEASE=%%~b"
popd
for /f "delims=.+-" %%m in ("%RELEASE%") do if %%m GEQ 17 set "JAVA=%BIN%\java.exe"
exit /b
