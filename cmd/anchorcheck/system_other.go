//go:build !windows

package main

import (
	"errors"
	"os"
	"syscall"
)

const shellExpandsWildcards = true

func isBrokenPipe(err error) bool { return errors.Is(err, syscall.EPIPE) }

func mayBeHeldOpen(error) bool { return false }

func isLocked(error) bool { return false }

func isInvalidName(error) bool { return false }

func showColors(*os.File) bool { return true }
