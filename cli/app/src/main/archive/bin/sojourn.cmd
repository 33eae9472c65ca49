@echo off
rem Starts Sojourn with the Java of JAVA_HOME or PATH. SOJOURN_JAVA_OPTS adds options for Java.
setlocal EnableExtensions DisableDelayedExpansion
set "JAVA=java.exe"
if not defined JAVA_HOME goto path
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%JAVA%" goto run
echo sojourn: Java was not found in JAVA_HOME. Install Java 17 or later. 1>&2
exit /b 1

:path
where java.exe >nul 2>&1 && goto run
echo sojourn: Java was not found. Install Java 17 or later. 1>&2
exit /b 1

:run
rem Sojourn writes UTF-8, so the console is switched to that for the run.
rem chcp gets no input, as it would swallow what is piped to Sojourn.
set "PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "PAGE=%%p"
if defined PAGE chcp 65001 >nul <nul
"%JAVA%" -XX:MaxRAMPercentage=50 -Dsojourn.screens= %SOJOURN_JAVA_OPTS% -jar "%~dp0..\lib\sojourn.jar" %*
set "STATUS=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% >nul <nul
exit /b %STATUS%
