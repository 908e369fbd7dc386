@echo off
rem Starts Headwater: the workbench for no arguments or a lone model file, the command line otherwise.
setlocal
set "home=%~dp0."
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -version >nul 2>&1
if errorlevel 1 (
  echo headwater: Java 17 or later is needed. 1>&2
  exit /b 69
)

for %%f in ("%home%\plugins\org.headwater.launcher_*.jar") do set "launcher=%%~f"
for %%f in ("%home%\plugins\org.eclipse.osgi_*.jar") do set "framework=%%~f"
if not defined HEADWATER_CACHE set "HEADWATER_CACHE=%LOCALAPPDATA%\Headwater\cache"
if not defined HEADWATER_WORKSPACE set "HEADWATER_WORKSPACE=%APPDATA%\Headwater\workspace"

set "window="
if "%~1"=="" set "window=yes"
if "%~2"=="" if /i "%~x1"==".headwater" set "window=yes"
set options=-Declipse.application=org.headwater.cli.application -XX:+UseSerialGC -Djava.awt.headless=true
if defined window set options=-Declipse.application=org.headwater.ui.application -Declipse.product=org.headwater.ui.product "-Dheadwater.workspace=%HEADWATER_WORKSPACE%"

"%java%" -Xlog:disable -Dfile.encoding=UTF-8 %options% %HEADWATER_JAVA_OPTS% -cp "%launcher%;%framework%" ^
  "-Dheadwater.home=%home%" "-Dheadwater.cache=%HEADWATER_CACHE%" org.headwater.launcher.Main %*
exit /b %errorlevel%
