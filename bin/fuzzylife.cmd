@echo off
rem Builds target\fuzzylife.jar if it is missing, then runs it. With no arguments it opens the page.
setlocal
set "JAR=%~dp0..\target\fuzzylife.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if not exist "%JAR%" call mvn -q -B -f "%~dp0..\pom.xml" -Dmaven.test.skip=true package
if "%~1"=="" goto page
"%JAVA%" %JAVA_OPTS% -jar "%JAR%" %*
exit /b %errorlevel%
:page
"%JAVA%" %JAVA_OPTS% -jar "%JAR%" serve
if errorlevel 1 echo fuzzylife needs a JDK 17 or later, and Maven to build it. & pause
