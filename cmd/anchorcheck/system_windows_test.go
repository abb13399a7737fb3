package main

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/sys/windows"
)

// heldFile makes a file, and keeps it open until the test ends. Others may do with it only what share allows.
func heldFile(t *testing.T, share uint32) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "held.csv")
	stopUnless(t, os.WriteFile(path, []byte("earlier"), 0o666))
	handle, err := windows.CreateFile(windows.StringToUTF16Ptr(path), windows.GENERIC_WRITE, share, nil, windows.OPEN_EXISTING, 0, 0)
	stopUnless(t, err)
	t.Cleanup(func() { stopUnless(t, windows.CloseHandle(handle)) })
	return path
}

func requireRefusal(t *testing.T, want string, args ...string) {
	t.Helper()
	var screen bytes.Buffer
	code := run(t.Context(), args, nil, &screen, &screen)
	if code != exitError || !strings.Contains(screen.String(), want) {
		t.Errorf("%q: exit code %d, said %q, want %q", args, code, screen.String(), want)
	}
}

func TestAnOutputThatIsHeldOpenStaysAsItWas(t *testing.T) {
	path := heldFile(t, windows.FILE_SHARE_READ)
	requireRefusal(t, "if it is open in another program", "check", "testdata/inputs/job.hcl", "-o", path)
	files, _ := os.ReadDir(filepath.Dir(path))
	content, _ := os.ReadFile(path)
	if len(files) != 1 || string(content) != "earlier" {
		t.Errorf("left %v and %q", files, content)
	}
}

func TestAnInputThatWindowsRefusesIsExplained(t *testing.T) {
	requireRefusal(t, "another program has it open", "check", heldFile(t, 0))
	requireRefusal(t, "no file matches", "check", `testdata\inputs\*.none`)
	requireRefusal(t, "closing quote", "check", `testdata\inputs"`)
}

func TestAPipeThatIsNoLongerConnectedIsBroken(t *testing.T) {
	if !isBrokenPipe(&os.PathError{Op: "write", Err: windows.ERROR_PIPE_NOT_CONNECTED}) {
		t.Error("it would be reported as an error")
	}
}
