@echo off
rem Starts Nabla on the Java in JAVA_HOME or on the PATH. NABLA_OPTS holds options for Java, such as -Xmx8g.
setlocal
set "NABLA_JAVA=java"
if defined JAVA_HOME set "NABLA_JAVA=%JAVA_HOME%\bin\java"

rem Java refuses to start with two collectors.
set "NABLA_GC=-XX:+UseParallelGC"
set NABLA_OPTS 2>nul | findstr /r /c:"+Use[A-Za-z0-9]*GC" >nul && set "NABLA_GC="

rem A run is short, so only the very hottest code repays the optimising compiler, which takes a core from the work.
set "NABLA_JIT=-XX:Tier4InvocationThreshold=15000 -XX:Tier4MinInvocationThreshold=2000 -XX:Tier4CompileThreshold=50000 -XX:Tier4BackEdgeThreshold=300000"

rem Nabla prints UTF-8, so the console gets that code page for the run, and its own back afterwards.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "NABLA_PAGE=%%p"
chcp 65001 >nul
"%NABLA_JAVA%" -XX:InitialRAMPercentage=12 -XX:MaxRAMPercentage=70 %NABLA_GC% %NABLA_JIT% --add-opens=java.base/java.net=ALL-UNNAMED %NABLA_OPTS% -cp "%~dp0..\lib\*" org.nabla.cli.Main %*
set "NABLA_STATUS=%ERRORLEVEL%"
if defined NABLA_PAGE chcp %NABLA_PAGE% >nul
exit /b %NABLA_STATUS%
