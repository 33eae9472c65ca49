@echo off
rem Starts Sojourn with the Java of JAVA_HOME or PATH. SOJOURN_JAVA_OPTS adds options for Java.
setlocal
set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%JAVA%" goto run
where java.exe >nul 2>&1
if errorlevel 1 (
  echo sojourn: Java was not found. Install Java 17 or later. 1>&2
  exit /b 1
)
set "JAVA=java.exe"

:run
rem Sojourn writes UTF-8, so the console is switched to that for the run.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "PAGE=%%p"
chcp 65001 >nul <nul
"%JAVA%" -XX:MaxRAMPercentage=50 -Dsojourn.screens= %SOJOURN_JAVA_OPTS% -jar "%~dp0..\lib\sojourn.jar" %*
set "STATUS=%ERRORLEVEL%"
chcp %PAGE% >nul <nul
exit /b %STATUS%
