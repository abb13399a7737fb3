// Package rules embeds the rule files.
package rules

import "embed"

// Files holds the facts, the shared rules and a folder for each report.
//
//go:embed */*
var Files embed.FS
