package main

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"
	"time"
)

const releasedCommit = "779371b"

// BenchmarkAgainstRelease builds the release and this checkout, and runs them by turns. It reports
// this checkout's median time, and that time as a multiple of the release's. It needs the Git history.
func BenchmarkAgainstRelease(b *testing.B) {
	folder := b.TempDir()
	do := func(dir string, words ...string) {
		command := exec.Command(words[0], words[1:]...)
		command.Dir, command.Env = dir, append(os.Environ(), "CGO_ENABLED=0")
		if output, err := command.CombinedOutput(); err != nil {
			b.Fatalf("%v: %v\n%s", words, err, output)
		}
	}
	source, released, current := filepath.Join(folder, "source"), filepath.Join(folder, "released.exe"), filepath.Join(folder, "current.exe")
	do(repository, "git", "clone", "--quiet", "--no-checkout", ".", source)
	do(source, "git", "checkout", "--quiet", releasedCommit)
	do(source, "go", "build", "-trimpath", "-o", released, "./cmd/anchorcheck")
	do(repository, "go", "build", "-trimpath", "-o", current, "./cmd/anchorcheck")

	schedule := func(name string, text []byte) []string {
		path := filepath.Join(folder, name)
		if err := os.WriteFile(path, text, 0o600); err != nil {
			b.Fatal(err)
		}
		return []string{"check", path, "--format", "csv"}
	}
	for _, c := range []struct {
		name string
		args []string
	}{
		{"cold", []string{"check", filepath.Join(repository, "fixtures", "ceiling-hanger.hcl")}},
		{"mixed-10000", schedule("short.csv", mixedSchedule(10_000))},
		{"mixed-100000", schedule("long.csv", mixedSchedule(100_000))},
		{"isolated-10000", schedule("short-isolated.csv", scheduleOf(10_000, mix{reversing: true}))},
		{"isolated-100000", schedule("long-isolated.csv", scheduleOf(100_000, mix{reversing: true}))},
		{"static-10000", schedule("short-static.csv", scheduleOf(10_000, mix{}))},
		{"static-100000", schedule("long-static.csv", scheduleOf(100_000, mix{}))},
	} {
		b.Run(c.name, func(b *testing.B) {
			var before, now []time.Duration
			for b.Loop() {
				before, now = append(before, timeOf(b, released, c.args)), append(now, timeOf(b, current, c.args))
			}
			b.ReportMetric(float64(median(now)), "ns/op")
			b.ReportMetric(float64(median(now))/float64(median(before)), "times-release")
		})
	}
}

func timeOf(b *testing.B, program string, args []string) time.Duration {
	start := time.Now()
	err := exec.Command(program, args...).Run()
	exit, exited := errors.AsType[*exec.ExitError](err)
	if err != nil && (!exited || exit.ExitCode() != exitFail) {
		b.Fatalf("%s: %v", program, err)
	}
	return time.Since(start)
}

func median(times []time.Duration) time.Duration {
	slices.Sort(times)
	return times[len(times)/2]
}
