@echo off
rem Runs PSML Studio from this checkout, building it first if the sources are newer than the build.
setlocal
set "PSML_ROOT=%~dp0"
set "OUT=%PSML_ROOT%installer\target"
set "OPTIONS=@%PSML_ROOT%scripts\java.options"
set "ARCHIVE=-XX:SharedArchiveFile=%OUT%\cache\commands.jsa"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

if not exist "%OUT%\built" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:PSML_ROOT; $built = (Get-Item installer\target\built).LastWriteTimeUtc; $sources = @(Get-Item pom.xml, *\pom.xml) + @(@(Get-Item *\src\main, docs) + @(Get-ChildItem example-projects -Directory -Exclude target) | Get-ChildItem -Recurse); if ($sources | Where-Object { $_.LastWriteTimeUtc -gt $built }) { exit 1 }"
if not errorlevel 1 goto run

:build
where mvn >nul 2>nul
if errorlevel 1 (
  echo Please install Maven and a JDK, version 17 or later, then try again. 1>&2
  exit /b 1
)
echo Building PSML Studio; the first time, this downloads its libraries... 1>&2
if not exist "%OUT%" mkdir "%OUT%"
if exist "%OUT%\built" del "%OUT%\built"
for %%f in (lib cache) do if exist "%OUT%\%%f" rmdir /s /q "%OUT%\%%f"
type nul >"%OUT%\started"
pushd "%PSML_ROOT%"
for /d %%m in (*) do if exist "%%m\target\classes" rmdir /s /q "%%m\target\classes"
for /d %%m in (*) do if exist "%%m\target\*.jar" del /q "%%m\target\*.jar"
call mvn -B -Dmaven.test.skip package >"%OUT%\build.log" 2>&1
set "STATUS=%ERRORLEVEL%"
popd
if not "%STATUS%"=="0" (
  echo The build failed; it needs Java 17 or later. Its log is "%OUT%\build.log" 1>&2
  exit /b 1
)
rem An archive of the classes that a trial run loads shortens the start. It is optional.
mkdir "%OUT%\cache"
"%JAVA%" "%OPTIONS%" "-XX:DumpLoadedClassList=%OUT%\cache\commands.txt" -cp "%OUT%\lib\*" org.psml.app.Main run "%PSML_ROOT%example-projects\brickwork\Brickwork.psm" -o "%OUT%\trial\trial.obj" -o "%OUT%\trial\trial.csv" >>"%OUT%\build.log" 2>&1
"%JAVA%" "%OPTIONS%" -Xshare:dump "-XX:SharedClassListFile=%OUT%\cache\commands.txt" "%ARCHIVE%" -cp "%OUT%\lib\*" >>"%OUT%\build.log" 2>&1
move /y "%OUT%\started" "%OUT%\built" >nul

:run
"%JAVA%" "%ARCHIVE%" "%OPTIONS%" -cp "%OUT%\lib\*" org.psml.app.Main %*
exit /b %ERRORLEVEL%
