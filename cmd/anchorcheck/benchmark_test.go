package main

import (
	"bytes"
	"cmp"
	"flag"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"testing"
)

var keepSchedules = flag.String("schedules", "", "write the benchmark's schedules to this folder, and keep them")

// mixedSchedule has all five reports, single anchors and groups up to 3×3, and up to four edges. No two rows are alike.
func mixedSchedule(rows int) []byte { return scheduleOf(rows, mix{reversing: true, neighbours: true}) }

// A mix says why a schedule's rows are worked out again.
type mix struct {
	// reversing makes two thirds of the cases wind or seismic. neighbours states a spacing across each single line of anchors.
	reversing, neighbours bool
}

func scheduleOf(rows int, m mix) []byte {
	anchors := []string{
		"2021 IBC,ESR-5175,XCS-H,1/4,2.1,,,,,no", "2015 IBC,ESR-3699,Tapcon+,1/2,4,,,ANSI,4,yes",
		"2021 IBC,ESR-5492,BTS hex washer head,1/2,4-1/4,zinc plated,,,,yes", "2018 IBC,ESR-5217,SAH-Z,5/8,4,zinc plated,,,,no",
		"2021 IBC,ER-263,AT-XP,5/8,6,zinc plated,A193 B7,,,yes",
	}
	random := rand.New(rand.NewPCG(5, 5))
	between := func(low, high float64) string {
		return strconv.FormatFloat(low+(high-low)*random.Float64(), 'f', 2, 64)
	}
	var text bytes.Buffer
	text.WriteString("id,project.code,report,anchor.product,anchor.diameter,anchor.embedment,anchor.coating,anchor.steel,anchor.drill_bit," +
		"anchor.thread_length,concrete.cracked,concrete.fc,concrete.thickness,layout.columns,layout.rows,layout.spacing_x,layout.spacing_y," +
		"layout.edge_left,layout.edge_right,layout.edge_bottom,layout.edge_top,loads.type,loads.tension,loads.shear_x,loads.shear_y," +
		"loads.moment_x,loads.sustained_tension,loads.method,project.sdc,concrete.type,concrete.age,concrete.moisture," +
		"concrete.temperature_long_term,concrete.temperature_short_term,use.exposure,use.orientation,use.fatigue_or_shock,use.fire_rated," +
		"use.treated_wood,documents.calculations,documents.design_professional,documents.special_inspection,documents.uncracked_analysis\n")
	for i := range rows {
		columns, lines, moment := 1+random.IntN(3), 1+random.IntN(3), "0"
		if lines > 1 && random.IntN(2) == 0 {
			moment = between(100, 2000)
		}
		edges := make([]string, 4)
		for side := range edges {
			if edges[side] = "none"; random.IntN(2) == 0 {
				edges[side] = between(2.5, 20)
			}
		}
		fc, thickness, spacings := 2500+500*random.IntN(9), between(8, 14), []string{between(4, 12), between(4, 12)}
		loadType := []string{"static", "wind", "seismic"}[random.IntN(3)]
		if !m.reversing {
			loadType = "static"
		}
		for axis, count := range []int{columns, lines} {
			if count == 1 && !m.neighbours {
				spacings[axis] = ""
			}
		}
		fmt.Fprintf(&text, "A-%d,%s,%d,%s,%d,%d,%s,%s,%s,%s,%s,%s,%s,50,strength,B,normal,28,dry,80,120,dry interior,down,no,no,no,yes,yes,periodic,yes\n",
			i+1, anchors[i%len(anchors)], fc, thickness, columns, lines, strings.Join(spacings, ","), strings.Join(edges, ","),
			loadType, between(100, 3000), between(-900, 900), between(-900, 900), moment)
	}
	return text.Bytes()
}

// BenchmarkSchedule runs the whole command, CSV in and CSV out.
func BenchmarkSchedule(b *testing.B) {
	for _, rows := range []int{10_000, 100_000} {
		b.Run(strconv.Itoa(rows), func(b *testing.B) {
			folder := *keepSchedules
			if folder == "" {
				folder = b.TempDir()
			}
			path := filepath.Join(folder, fmt.Sprintf("schedule-%d.csv", rows))
			if err := os.WriteFile(path, mixedSchedule(rows), 0o600); err != nil {
				b.Fatal(err)
			}
			b.ReportAllocs()
			for b.Loop() {
				if code := run(b.Context(), []string{"check", path, "--format", "csv"}, nil, io.Discard, os.Stderr); code != exitFail {
					b.Fatalf("exit code %d, though some rows are overloaded", code)
				}
			}
			b.ReportMetric(float64(rows*b.N)/b.Elapsed().Seconds(), "anchorages/s")
		})
	}
}

// BenchmarkLongPDF prints 1,000 anchorages, and reports the most memory that the Go runtime held. Run it alone.
func BenchmarkLongPDF(b *testing.B) {
	const rows = 1000
	path := filepath.Join(cmp.Or(*keepSchedules, b.TempDir()), fmt.Sprintf("schedule-%d.csv", rows))
	if err := os.WriteFile(path, mixedSchedule(rows), 0o600); err != nil {
		b.Fatal(err)
	}
	for _, detail := range []string{"summary", "governing", "full"} {
		b.Run(detail, func(b *testing.B) {
			for b.Loop() {
				if code := run(b.Context(), []string{"check", path, "--format", "pdf", "--detail", detail}, nil, io.Discard, os.Stderr); code != exitFail {
					b.Fatalf("exit code %d, though some rows are overloaded", code)
				}
			}
			var memory runtime.MemStats
			runtime.ReadMemStats(&memory)
			b.ReportMetric(float64(memory.Sys)/(1<<20), "peak-MB")
		})
	}
}
