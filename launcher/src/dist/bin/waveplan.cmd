@echo off
rem Starts Waveplan on JAVA_HOME's Java, or else the one on the PATH. WAVEPLAN_OPTS adds JVM options.
setlocal
set "WAVEPLAN_ROOT=%~dp0.."
set "WAVEPLAN_JAVA=java"
if defined JAVA_HOME set "WAVEPLAN_JAVA=%JAVA_HOME%\bin\java"
"%WAVEPLAN_JAVA%" "@%WAVEPLAN_ROOT%\lib\jvm.options" -Dwaveplan.terminal=detect %WAVEPLAN_OPTS% -cp "%WAVEPLAN_ROOT%\lib\*" org.waveplan.launcher.Main %*
exit /b %ERRORLEVEL%
