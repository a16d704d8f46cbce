@echo off
rem Runs the command line, on SNAP's own Java if there is no other. JAVA_OPTS adds JVM options, such as -Xmx2g.
setlocal EnableExtensions DisableDelayedExpansion
rem java.exe loses letters outside the code page. So the arguments go in a variable, and this folder by its short name.
set DESPECKLE_ARGUMENTS=%*
set "DESPECKLE_LIB=%~sdp0lib"
if not exist "%DESPECKLE_LIB%\despeckle.jar" goto packed
call "%%DESPECKLE_LIB%%\jvm.cmd"
if errorlevel 1 exit /b 1
"%JAVA%" %COLLECTOR% "@%DESPECKLE_LIB%\jvm.options" %JAVA_OPTS% -jar "%DESPECKLE_LIB%\despeckle.jar"
exit /b %ERRORLEVEL%

:packed
echo despeckle: the folder lib is missing. Right-click the zip file, choose Extract All, and use the new folder. 1>&2
exit /b 1
