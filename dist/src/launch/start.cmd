@echo off
rem How Java is started, from a checkout and from the zip alike. The caller sets FATARC_JAVA, FATARC_JAR and
rem FATARC_ARCHIVE, and gets FATARC_START. It keeps the other arguments, which CALL would expand a second time.
if not exist "%FATARC_ARCHIVE%" "%FATARC_JAVA%" -XX:TieredStopAtLevel=1 -cp "%FATARC_JAR%" org.fatarc.host.internal.launch.ClassArchive "%FATARC_JAR%" "%FATARC_ARCHIVE%" <nul >nul 2>nul
rem Java refuses to start with two collectors. Garbage is collected early, so that the same memory serves again.
set "FATARC_COLLECTOR=-XX:+UseParallelGC -XX:MaxNewSize=64m"
set "FATARC_GIVEN=- %FATARC_OPTS% %JDK_JAVA_OPTIONS% %JAVA_TOOL_OPTIONS% "
set "FATARC_GIVEN=%FATARC_GIVEN:"=%"
if not "%FATARC_GIVEN:GC =%"=="%FATARC_GIVEN%" set "FATARC_COLLECTOR="
set FATARC_START="@%~dp0java.options" "-XX:SharedArchiveFile=%FATARC_ARCHIVE%" %FATARC_COLLECTOR% %FATARC_OPTS% -jar "%FATARC_JAR%"
