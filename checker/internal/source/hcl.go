package source

import (
	"fmt"

	"github.com/hashicorp/hcl/v2"
	"github.com/hashicorp/hcl/v2/hclsyntax"
)

// MaxDepth is the deepest nesting that is read.
const MaxDepth = 32

const maxDigits = 100

// HCL joins the pieces of a text, one for each line, $ or %, in time that grows as their square.
const maxPieces = 40_000

// UnsafeHCL refuses what makes HCL's parser recurse or crawl: brackets, operators in a row, and long numbers and texts.
func (f *File) UnsafeHCL() hcl.Diagnostics {
	tokens, diagnostics := hclsyntax.LexConfig(f.Text, f.Name, hcl.InitialPos)
	if diagnostics.HasErrors() {
		return diagnostics
	}
	// outer holds the depth at which each open bracket stands.
	var outer []int
	depth, stars, texts, pieces := 0, 0, 0, 0
	for _, token := range tokens {
		switch token.Type {
		case hclsyntax.TokenOBrace, hclsyntax.TokenOBrack, hclsyntax.TokenOParen, hclsyntax.TokenTemplateInterp:
			depth++
			outer = append(outer, depth)
		case hclsyntax.TokenCBrace, hclsyntax.TokenCBrack, hclsyntax.TokenCParen, hclsyntax.TokenTemplateSeqEnd:
			last := len(outer) - 1
			if last >= 0 {
				depth, outer = outer[last]-1, outer[:last]
			}
		case hclsyntax.TokenMinus, hclsyntax.TokenBang, hclsyntax.TokenQuestion:
			depth++
		case hclsyntax.TokenStar:
			stars++ // each [*] nests what follows it
		case hclsyntax.TokenNumberLit:
			if len(token.Bytes) > maxDigits {
				return refusal(token, "Number too long", fmt.Sprintf("It is past the limit of %d digits.", maxDigits))
			}
		case hclsyntax.TokenStringLit, hclsyntax.TokenQuotedLit:
			pieces++
			if pieces > maxPieces {
				return refusal(token, "Text too long", fmt.Sprintf("It is past the limit of %d lines, or of as many $ and %% signs.", maxPieces))
			}
		case hclsyntax.TokenCHeredoc, hclsyntax.TokenCQuote:
			// A text within another's ${ } is no end of the outer one.
			texts--
			if texts == 0 {
				pieces = 0
			}
		case hclsyntax.TokenOHeredoc, hclsyntax.TokenOQuote:
			texts++
		case hclsyntax.TokenTemplateControl:
			return refusal(token, "Template directive", "Write the value itself; nothing is computed.")
		case hclsyntax.TokenComma, hclsyntax.TokenEqual:
			depth = 0
			if len(outer) > 0 {
				depth = outer[len(outer)-1]
			}
		}
		if depth+stars > MaxDepth {
			return refusal(token, "Too deep", fmt.Sprintf("The nesting is past the limit of %d levels.", MaxDepth))
		}
	}
	return nil
}

func refusal(token hclsyntax.Token, summary, detail string) hcl.Diagnostics {
	return hcl.Diagnostics{{Severity: hcl.DiagError, Summary: summary, Detail: detail, Subject: &token.Range}}
}
