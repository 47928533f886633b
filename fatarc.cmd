@echo off
rem Runs Fatarc from this checkout. It builds on first use and when the sources have changed.
rem JAVA_HOME picks the JDK; FATARC_OPTS holds options for Java, such as -Xmx512m.
setlocal DisableDelayedExpansion

set "FATARC_ROOT=%~dp0."
set "FATARC_JAVA=java"
if defined JAVA_HOME set "FATARC_JAVA=%JAVA_HOME%\bin\java.exe"
set "FATARC_JAVA=%FATARC_JAVA:"=%"
set "FATARC_BUILDS=%FATARC_ROOT%\target\fatarc"

if not exist "%FATARC_BUILDS%\current" goto install
set /p FATARC_BUILD=<"%FATARC_BUILDS%\current"
"%FATARC_JAVA%" -XX:TieredStopAtLevel=1 -cp "%FATARC_BUILDS%\%FATARC_BUILD%\lib\fatarc-host.jar" org.fatarc.host.internal.launch.Installer "%FATARC_ROOT%" check <nul >nul 2>nul && goto run

:install
"%FATARC_JAVA%" -XX:TieredStopAtLevel=1 "%FATARC_ROOT%\host\src\main\java\org\fatarc\host\internal\launch\Installer.java" "%FATARC_ROOT%" install windows.jsa <nul 1>&2 || goto failed
set /p FATARC_BUILD=<"%FATARC_BUILDS%\current"

:run
set "FATARC_HOME=%FATARC_BUILDS%\%FATARC_BUILD%"
rem Java refuses to start with two collectors.
set "FATARC_COLLECTOR=-XX:+UseParallelGC"
set "FATARC_GIVEN=- %FATARC_OPTS% %JDK_JAVA_OPTIONS% %JAVA_TOOL_OPTIONS% "
set "FATARC_GIVEN=%FATARC_GIVEN:"=%"
if not "%FATARC_GIVEN:GC =%"=="%FATARC_GIVEN%" set "FATARC_COLLECTOR="
rem Java 24 and later warn of JOGL's use of Unsafe; the jar's manifest has JOGL's other needs.
set "FATARC_WINDOW=-Dsun.misc.unsafe.memory.access=allow"
rem A window stays open for long, so its garbage is collected early, unless the user has chosen a collector.
if defined FATARC_COLLECTOR if "%~1"=="" set "FATARC_WINDOW=%FATARC_WINDOW% -XX:MaxNewSize=64m"
if defined FATARC_COLLECTOR if "%~1"=="view" set "FATARC_WINDOW=%FATARC_WINDOW% -XX:MaxNewSize=64m"
rem Java's own warnings would go to standard output, into the JSON.
"%FATARC_JAVA%" -Xlog:disable "-Xlog:all=warning,cds*=off:stderr" -XX:+DisplayVMOutputToStderr "-XX:SharedArchiveFile=%FATARC_HOME%\windows.jsa" %FATARC_COLLECTOR% %FATARC_WINDOW% %FATARC_OPTS% -jar "%FATARC_HOME%\lib\fatarc-host.jar" %*
exit /b %ERRORLEVEL%

:failed
echo fatarc: nothing was run. Building needs a JDK, 17 or later, and Maven 1>&2
exit /b 1
