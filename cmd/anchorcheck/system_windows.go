package main

import (
	"errors"
	"os"

	"golang.org/x/sys/windows"
)

const shellExpandsWildcards = false

func isBrokenPipe(err error) bool {
	return errors.Is(err, windows.ERROR_BROKEN_PIPE) || errors.Is(err, windows.ERROR_NO_DATA) ||
		errors.Is(err, windows.ERROR_PIPE_NOT_CONNECTED)
}

// mayBeHeldOpen knows the errors of renaming a file, or over one, that another program has open.
func mayBeHeldOpen(err error) bool {
	return isLocked(err) || errors.Is(err, windows.ERROR_ACCESS_DENIED)
}

// isLocked knows the error of opening a file that another program keeps to itself.
func isLocked(err error) bool { return errors.Is(err, windows.ERROR_SHARING_VIOLATION) }

func isInvalidName(err error) bool { return errors.Is(err, windows.ERROR_INVALID_NAME) }

// showColors asks a console to obey the codes for colours. An old one cannot, and would print them.
func showColors(terminal *os.File) bool {
	console := windows.Handle(terminal.Fd())
	var mode uint32
	return windows.GetConsoleMode(console, &mode) == nil &&
		windows.SetConsoleMode(console, mode|windows.ENABLE_PROCESSED_OUTPUT|windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING) == nil
}
