@echo off
rem Runs the command line from a checkout, after building whatever is missing or older than its sources.
rem JAVA_HOME chooses the JDK; JAVA_OPTS adds JVM options, such as -Xmx2g.
setlocal EnableExtensions DisableDelayedExpansion
rem java.exe loses letters outside the code page. So the arguments go in a variable, and this folder by its short name.
set DESPECKLE_ARGUMENTS=%*
set "ROOT=%~dp0."
set "SHORT=%~sdp0."
call "%%ROOT%%\snap-despeckle-cli\jvm.cmd"
if errorlevel 1 exit /b 1

set "COMMAND=%~1"
set "SPARK="
set "BUILD_NBM="
if "%COMMAND%"=="install" set "BUILD_NBM=1"
:scan
if "%~1"=="" goto scanned
if "%COMMAND%"=="batch" if "%~1"=="--spark" set "SPARK=%SHORT%\snap-despeckle-spark"
if "%~1"=="--from" set "BUILD_NBM="
if "%~1"=="--help" set "BUILD_NBM="
if "%~1"=="-h" set "BUILD_NBM="
shift /1
goto scan
:scanned
if defined SPARK goto spark

if not defined BUILD_NBM goto command_line
call :build nbm nbm\target\updates.xml "snap-despeckle-core,snap-despeckle-geotiff,snap-despeckle-ops,snap-despeckle-ui,snap-api,nbm,graphs,docs" "pom.xml,README.md"
if errorlevel 1 exit /b 1
:command_line
call :build snap-despeckle-cli snap-despeckle-cli\target\despeckle.jar "snap-despeckle-core,snap-despeckle-geotiff,snap-despeckle-batch,snap-despeckle-cli" pom.xml
if errorlevel 1 exit /b 1
"%JAVA%" %COLLECTOR% "@%SHORT%\snap-despeckle-cli\jvm.options" "-Ddespeckle.root=%SHORT%" %JAVA_OPTS% -jar "%SHORT%\snap-despeckle-cli\target\despeckle.jar"
exit /b %ERRORLEVEL%

:spark
call :build snap-despeckle-spark snap-despeckle-spark\target\despeckle-spark.jar "snap-despeckle-core,snap-despeckle-geotiff,snap-despeckle-batch,snap-despeckle-cli,snap-despeckle-spark" pom.xml
if errorlevel 1 exit /b 1
"%JAVA%" %COLLECTOR% "@%SPARK%\jvm.options" "-Dlog4j2.configurationFile=%SPARK%\log4j2.properties" %JAVA_OPTS% ^
  -cp "%SPARK%\target\despeckle-spark.jar;%SPARK%\target\jars\*" org.snapdespeckle.cli.Despeckle
exit /b %ERRORLEVEL%

rem build MODULE PRODUCT "FOLDER,..." "FILE,...": builds the module if its product is older than a source.
:build
pushd "%ROOT%"
if not exist "%2" goto stale
if exist "target\%1.building" goto stale
powershell -NoProfile -Command "$built = (Get-Item '%2').LastWriteTimeUtc; $sources = @(Get-Item %~4) + @(Get-ChildItem %~3 -Exclude target | Get-ChildItem -Recurse -File); if ($sources | Where-Object { $_.LastWriteTimeUtc -gt $built }) { exit 1 }" <nul
if not errorlevel 1 goto built
:stale
"%SystemRoot%\System32\where.exe" mvn >nul 2>nul
if errorlevel 1 goto no_maven
echo despeckle: building %1 ^(the first build downloads its libraries^) ... 1>&2
if not exist target mkdir target
echo %1>"target\%1.building"
call mvn --batch-mode --quiet -Dquick -Dmaven.test.skip=true --projects %1 --also-make package <nul 1>&2
if errorlevel 1 goto failed
del "target\%1.building"
:built
popd
exit /b 0
:no_maven
popd
echo despeckle: %1 must be built. Install Maven: mvn is not on the path. 1>&2
exit /b 1
:failed
popd
echo despeckle: the build of %1 failed. 1>&2
exit /b 1
