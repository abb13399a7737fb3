package checker_test

import (
	"context"
	"fmt"
	"log"

	"github.com/anchorcheck/anchorcheck/checker"
)

const submittal = `
project { code = "2021 IBC" }

anchorage "A-1" {
  report = "ESR-5492"
  anchor   = { product = "BTS hex washer head", diameter = "1/2", embedment = 3, coating = "zinc plated" }
  concrete = { fc = "4 ksi", type = "normal", cracked = true, thickness = 6 }
  layout   = { edge_left = "1-1/2 in" }
  load "1.2D+1.6L" {
    type    = "static"
    method  = "strength"
    tension = 900
  }
}`

func Example() {
	c, err := checker.New()
	if err != nil {
		log.Fatal(err)
	}
	read, err := c.ReadSubmittal(checker.ReadOptions{}, checker.Source{Name: "hanger.hcl", Data: []byte(submittal)})
	if err != nil {
		log.Fatal(err)
	}
	result, err := c.Check(context.Background(), read, checker.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Verdict)
	for _, finding := range result.Anchorages[0].Findings {
		if finding.Status == checker.StatusFail {
			fmt.Println(finding.Cites[0].Section, finding.Message)
		}
	}
	// Output:
	// fail
	// 5.8 Required: at least 1-3/4 in from every edge. Submitted: 1-1/2 in.
}
