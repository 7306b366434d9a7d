@echo off
rem Starts samd. JAVA_HOME picks the Java, and JAVA_OPTS adds flags such as -Xmx8g.
setlocal
set "SAMD_JAVA=java"
if defined JAVA_HOME set "SAMD_JAVA=%JAVA_HOME%\bin\java"
"%SAMD_JAVA%" -XX:+UseSerialGC -XX:CompileCommand=quiet -XX:CompileCommand=inline,jdk.internal.util.random.RandomSupport::computeNextGaussian -Dfile.encoding=UTF-8 -Djava.awt.headless=true %JAVA_OPTS% -jar "%~dp0..\lib\samd-cli.jar" %*
exit /b %ERRORLEVEL%
