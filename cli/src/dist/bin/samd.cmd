@echo off
rem Starts samd. JAVA_HOME picks the Java, and JAVA_OPTS adds flags such as -Xmx8g.
setlocal
set "SAMD_JAVA=java"
if defined JAVA_HOME set "SAMD_JAVA=%JAVA_HOME%\bin\java"
rem Java refuses to start with two garbage collectors, so the user's choice replaces samd's.
set "SAMD_GC=-XX:+UseSerialGC"
set | findstr /i /r /c:"^[A-Z_]*JAVA[A-Z_]*OPT[A-Z]*=.*-XX:+Use[A-Z1]*GC" >nul && set "SAMD_GC="
"%SAMD_JAVA%" %SAMD_GC% --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow -XX:CompileCommand=quiet -XX:CompileCommand=inline,jdk.internal.util.random.RandomSupport::computeNextGaussian -XX:Tier4BackEdgeThreshold=2000000 -XX:Tier4InvocationThreshold=30000 -XX:Tier4CompileThreshold=120000 -Dfile.encoding=UTF-8 -Djava.awt.headless=true %JAVA_OPTS% -jar "%~dp0..\lib\samd-cli.jar" %*
exit /b %ERRORLEVEL%
