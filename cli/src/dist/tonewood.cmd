@echo off
rem Runs Tonewood. JAVA_HOME chooses the JDK, and TONEWOOD_OPTS adds JVM options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem The Unix launcher gives the reasons for these options.
set "JVM=-Dtonewood.launcher -XX:+UseSerialGC -XX:-UsePerfData -Xlog:disable -XX:+DisplayVMOutputToStderr"
if "%~1"=="render" set JVM=%JVM% -Xms64m -Xmn16m "@%~dp0lib\jit.options"
"%JAVA%" %JVM% %TONEWOOD_OPTS% -jar "%~dp0lib\tonewood.jar" %*
if %ERRORLEVEL% equ 9009 echo tonewood: found no Java; install JDK 17 or later, or set JAVA_HOME 1>&2
exit /b %ERRORLEVEL%
