package main

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/anchorcheck/anchorcheck/checker"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"anchorcheck": main})
}

// TestScripts runs each script in a folder that starts with the files of testdata/inputs.
func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: filepath.Join("testdata", "script"),
		Setup: func(env *testscript.Env) error {
			return os.CopyFS(env.WorkDir, os.DirFS(filepath.Join("testdata", "inputs")))
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"exits": exits, "edit": edit, "isjson": isJSONResult},
	})
}

// exits CODE COMMAND ARG... runs a command and requires that exit code.
func exits(ts *testscript.TestScript, _ bool, args []string) {
	code := 0
	err := ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		code, err = exit.ExitCode(), nil
	}
	ts.Check(err)
	if strconv.Itoa(code) != args[0] {
		ts.Fatalf("exit code %d, want %s", code, args[0])
	}
}

// edit FROM TO OLD NEW... copies a file with each OLD replaced by its NEW.
func edit(ts *testscript.TestScript, _ bool, args []string) {
	text := ts.ReadFile(args[0])
	for pairs := args[2:]; len(pairs) > 0; pairs = pairs[2:] {
		if !strings.Contains(text, pairs[0]) {
			ts.Fatalf("%s has no %q", args[0], pairs[0])
		}
		text = strings.ReplaceAll(text, pairs[0], pairs[1])
	}
	ts.Check(os.WriteFile(ts.MkAbs(args[1]), []byte(text), 0o666))
}

// isjson FILE VERDICT requires a file, or stdout, to be one JSON result with that verdict.
func isJSONResult(ts *testscript.TestScript, _ bool, args []string) {
	var result checker.Result
	ts.Check(json.Unmarshal([]byte(ts.ReadFile(args[0])), &result))
	if string(result.Verdict) != args[1] {
		ts.Fatalf("verdict %q, want %q", result.Verdict, args[1])
	}
}

func TestAnInterruptedRunLeavesOutputsAsTheyWere(t *testing.T) {
	dir := t.TempDir()
	kept := filepath.Join(dir, "kept.csv")
	if err := os.WriteFile(kept, []byte("earlier"), 0o666); err != nil {
		t.Fatal(err)
	}
	ctx, interrupt := context.WithCancel(t.Context())
	interrupt()
	var screen bytes.Buffer
	code := run(ctx, []string{"check", "testdata/inputs/job.hcl", "-o", kept, "-o", filepath.Join(dir, "new.json")}, nil, &screen, &screen)

	files, _ := os.ReadDir(dir)
	content, _ := os.ReadFile(kept)
	if code != exitError || !strings.Contains(screen.String(), "interrupted") || len(files) != 1 || string(content) != "earlier" {
		t.Errorf("exit code %d, said %q, left %v and %q", code, screen.String(), files, content)
	}
}

func TestInputPastTheLimitIsRefused(t *testing.T) {
	in := inputs{stdin: strings.NewReader("12345"), size: mostInput - 4}
	if _, err := in.read([]string{standardStream}); err == nil || !strings.Contains(err.Error(), "too large") {
		t.Errorf("got %v", err)
	}
}
