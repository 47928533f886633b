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
"%FATARC_JAVA%" -XX:TieredStopAtLevel=1 "%FATARC_ROOT%\host\src\main\java\org\fatarc\host\internal\launch\Installer.java" "%FATARC_ROOT%" install <nul 1>&2 || goto failed
set /p FATARC_BUILD=<"%FATARC_BUILDS%\current"

:run
set "FATARC_JAR=%FATARC_BUILDS%\%FATARC_BUILD%\lib\fatarc-host.jar"
set "FATARC_ARCHIVE=%FATARC_BUILDS%\%FATARC_BUILD%\windows.jsa"
call "%FATARC_ROOT%\dist\src\launch\start.cmd"
"%FATARC_JAVA%" %FATARC_START% %*
exit /b %ERRORLEVEL%

:failed
echo fatarc: nothing was run. Building needs a JDK, 17 or later, and Maven 1>&2
exit /b 1
