@echo off
rem Starts Stratawire. STRATAWIRE_JAVA_OPTS holds options for Java, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
for %%j in ("%~dp0plugins\org.stratawire.launcher_*.jar") do set "OURS=%%~j"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "EQUINOX=%%~j"
"%JAVA%" -XX:MaxRAMPercentage=75 -XX:+UseSerialGC %STRATAWIRE_JAVA_OPTS% -cp "%OURS%;%EQUINOX%" org.stratawire.launcher.Launcher %*
exit /b %ERRORLEVEL%
