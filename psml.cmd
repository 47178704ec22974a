@echo off
rem Runs PSML Studio from this checkout, building it first if the sources are newer than the build.
setlocal
set "PSML_ROOT=%~dp0"
set "OUT=%PSML_ROOT%installer\target"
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
if exist "%OUT%\lib" rmdir /s /q "%OUT%\lib"
pushd "%PSML_ROOT%"
for /d %%m in (*) do if exist "%%m\target\classes" rmdir /s /q "%%m\target\classes"
call mvn -B -Dmaven.test.skip package >"%OUT%\build.log" 2>&1
set "STATUS=%ERRORLEVEL%"
popd
if not "%STATUS%"=="0" (
  echo The build failed; it needs Java 17 or later. Its log is "%OUT%\build.log" 1>&2
  exit /b 1
)
type nul >"%OUT%\built"

:run
"%JAVA%" "@%PSML_ROOT%scripts\java.options" -cp "%OUT%\lib\*" org.psml.app.Main %*
exit /b %ERRORLEVEL%
