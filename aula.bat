@echo off
rem Opens the station on Windows. ASCII only: cmd reads this file in the console's code page.
title addestramento
if not exist "%~dp0avvia.py" goto not_unpacked

rem Without Python, "python" is a stub that points to the Microsoft Store, so each is tried first.
set "interpreter=py -3"
call %interpreter% -c "pass" >nul 2>&1
if not errorlevel 1 goto run
set "interpreter=python"
call %interpreter% -c "pass" >nul 2>&1
if not errorlevel 1 goto run
echo Manca Python. Installalo da www.python.org, poi apri di nuovo questo file.
goto failed

:not_unpacked
echo Estrai tutta la cartella dal file ZIP, poi apri di nuovo questo file.
goto failed

:run
%interpreter% "%~dp0avvia.py" aula %*
if not errorlevel 1 exit /b 0

:failed
rem The window stays open, so that the cause can be read.
pause
exit /b 2
