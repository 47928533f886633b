@echo off
rem Runs Fatarc from the folder above this one, and writes nothing there.
rem JAVA_HOME picks the JDK; FATARC_OPTS holds options for Java, such as -Xmx512m.
setlocal DisableDelayedExpansion

set "FATARC_JAVA=java"
if defined JAVA_HOME set "FATARC_JAVA=%JAVA_HOME%\bin\java.exe"
set "FATARC_JAVA=%FATARC_JAVA:"=%"
set "FATARC_JAR=%~dp0..\lib\fatarc-host.jar"
rem Java ignores an archive that does not fit.
for %%J in ("%FATARC_JAR%") do set "FATARC_ARCHIVE=%LOCALAPPDATA%\Fatarc\cache\%%~zJ.jsa"
call "%~dp0..\lib\start.cmd"
"%FATARC_JAVA%" %FATARC_START% %*
exit /b %ERRORLEVEL%
