@echo off
rem For a double click: runs "despeckle install", and keeps the window open until its answer has been read.
setlocal EnableExtensions DisableDelayedExpansion
set "LAUNCHER=%~dp0despeckle.cmd"
set "STATUS=1"
if not exist "%LAUNCHER%" goto packed
call "%%LAUNCHER%%" install %*
set "STATUS=%ERRORLEVEL%"
goto done
:packed
echo The download is not unpacked yet. Right-click the zip file, choose Extract All, and use the new folder. 1>&2
:done
pause
exit /b %STATUS%
