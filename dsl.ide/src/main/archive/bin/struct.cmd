@echo off
rem Starts Struct on the Java in JAVA_HOME, or else on PATH. STRUCT_JAVA_OPTS holds further options for Java.
setlocal DisableDelayedExpansion

set "STRUCT_JAVA="
if defined JAVA_HOME set "JAVA_HOME=%JAVA_HOME:"=%"
for %%j in (java.exe) do set "STRUCT_JAVA=%%~$PATH:j"
if exist "%JAVA_HOME%\bin\java.exe" set "STRUCT_JAVA=%JAVA_HOME%\bin\java.exe"
if not defined STRUCT_JAVA (
  echo struct: error: Struct needs Java 17 or later. Install it, or set JAVA_HOME.>&2
  exit /b 3
)

rem Struct prints UTF-8. chcp would swallow a model on standard input, so it gets none.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "STRUCT_PAGE=%%p"
chcp 65001 <nul >nul 2>&1

"%STRUCT_JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:MaxRAMPercentage=60 %STRUCT_JAVA_OPTS% -jar "%~dp0..\lib\struct.jar" %*
set "STRUCT_STATUS=%ERRORLEVEL%"

chcp %STRUCT_PAGE% <nul >nul 2>&1
exit /b %STRUCT_STATUS%
