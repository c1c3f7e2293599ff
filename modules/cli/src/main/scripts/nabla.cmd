@echo off
rem Starts Nabla on the Java in JAVA_HOME or on the PATH. NABLA_OPTS holds options for Java, such as -Xmx8g.
setlocal
set "NABLA_JAVA=java"
if defined JAVA_HOME set "NABLA_JAVA=%JAVA_HOME%\bin\java"
"%NABLA_JAVA%" -XX:InitialRAMPercentage=12 -XX:MaxRAMPercentage=70 -XX:+UseParallelGC --add-opens=java.base/java.net=ALL-UNNAMED %NABLA_OPTS% -cp "%~dp0..\lib\*" org.nabla.cli.Main %*
