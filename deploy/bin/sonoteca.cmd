@echo off
rem Runs Sonoteca. Needs Java 17 or later.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -fullversion >nul 2>&1
if errorlevel 1 (
  echo Sonoteca needs Java 17 or later. Install it, or correct JAVA_HOME. 1>&2
  exit /b 2
)
"%JAVA%" -XX:MaxRAMPercentage=40 %JAVA_OPTS% -jar "%~dp0..\lib\sonoteca.jar" %*
exit /b %errorlevel%
