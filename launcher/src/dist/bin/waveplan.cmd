@echo off
rem Starts Waveplan on JAVA_HOME's Java, or else the one on the PATH. WAVEPLAN_OPTS adds JVM options.
setlocal
set "WAVEPLAN_ROOT=%~dp0.."

rem JAVA_HOME is often set with quotes around it.
set "WAVEPLAN_JAVA=java"
if not defined JAVA_HOME goto collector
set "WAVEPLAN_JAVA=%JAVA_HOME:"=%\bin\java"

:collector
rem Java refuses two garbage collectors, so ours gives way to the user's.
set "WAVEPLAN_GC="
set | findstr /r /i /c:"^WAVEPLAN_OPTS=" /c:"^[A-Z_]*JAVA_[A-Z_]*OPTIONS=" | findstr "+UseParallelGC +UseG1GC +UseZGC +UseShenandoahGC +UseEpsilonGC" >nul && set "WAVEPLAN_GC=-XX:-UseSerialGC"

rem Waveplan prints UTF-8. Without a redirection, chcp would swallow piped input.
set "WAVEPLAN_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "WAVEPLAN_PAGE=%%p"
if defined WAVEPLAN_PAGE chcp 65001 <nul >nul

"%WAVEPLAN_JAVA%" "@%WAVEPLAN_ROOT%\lib\jvm.options" -Dwaveplan.terminal=detect %WAVEPLAN_GC% %WAVEPLAN_OPTS% -cp "%WAVEPLAN_ROOT%\lib\*" org.waveplan.launcher.Main %*
set "WAVEPLAN_EXIT=%ERRORLEVEL%"
if defined WAVEPLAN_PAGE chcp %WAVEPLAN_PAGE% <nul >nul
exit /b %WAVEPLAN_EXIT%
