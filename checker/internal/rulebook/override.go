package rulebook

import (
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/rulefile"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
	"github.com/anchorcheck/anchorcheck/checker/internal/syntax"
)

// namespace says which kinds of block may not share a name. Other kinds cannot be replaced.
func namespace(kind string) string {
	switch kind {
	case "input", "value", "governing", "suppose", "naming", "subject", "table", "mode", "interaction":
		return "value"
	case "check", "inspect":
		return "check"
	case "notice", "erratum":
		return "notice"
	case "refuse", "pitfall", "doubt", "measured", "adverse", "remark", "claim", "choice", "printed", "remedy", "trial":
		return kind
	}
	return ""
}

// applyOverrides settles each name's one definition. Each layer may replace
// an original once, or what a layer before it put there. A common block gives way to any other.
func (l *linker) applyOverrides(layers [][]*rulefile.Block) {
	type key struct{ namespace, name string }
	all := slices.Concat(layers...)
	current, order := make(map[key]*rulefile.Block, len(all)), make([]key, 0, len(all))
	l.blocks = map[string][]*rulefile.Block{}
	for _, b := range all {
		k := key{namespace(b.Kind), b.Name}
		switch first := current[k]; {
		case b.Kind == "supply" || l.Flag(b, "replaces"):
		case k.namespace == "":
			l.blocks[b.Kind] = append(l.blocks[b.Kind], b)
		case first != nil && l.Flag(b, "common"):
		case first != nil && l.Flag(first, "common"):
			current[k] = b
		case first != nil:
			l.Fail(b.Place, "%s is also defined at %s; to stand in lieu of a definition, add `replaces = true`", b.Name, first.Place)
		default:
			current[k], order = b, append(order, k)
		}
	}
	for _, layer := range layers {
		replacedAt := map[key]source.Place{}
		for _, b := range l.replacements(layer) {
			k := key{namespace(b.Kind), b.Name}
			original := current[k]
			switch other, twice := replacedAt[k]; {
			case twice:
				l.Fail(b.Place, "%s is also replaced at %s", b.Name, other)
			case original == nil || original.Kind != b.Kind && (original.Kind != "input" || b.Kind != "value"):
				l.Fail(b.Place, "there is no %s %q to replace or supply", b.Kind, b.Name)
			default:
				current[k], replacedAt[k] = inLieuOf(b, original), b.Place
			}
		}
	}
	for _, k := range order {
		b := current[k]
		l.blocks[b.Kind] = append(l.blocks[b.Kind], b)
		if k.namespace == "value" {
			l.definitions[b.Name] = b
			if strings.Contains(b.Name, ".") || slices.Contains(reservedNames(), b.Name) {
				l.Fail(b.Place, "a %s cannot be called %q", b.Kind, b.Name)
			}
		}
	}
}

// replacements lists a layer's overrides. Each line of a supply block replaces an input's expression.
func (l *linker) replacements(layer []*rulefile.Block) []*rulefile.Block {
	var blocks []*rulefile.Block
	for _, b := range layer {
		if b.Kind == "supply" {
			for _, a := range b.Attributes {
				blocks = append(blocks, &rulefile.Block{Kind: "input", Name: a.Name, Place: a.Place, Attributes: []syntax.Attribute{{Name: "expr", Value: a.Value}}})
			}
		} else if l.Flag(b, "replaces") {
			blocks = append(blocks, b)
		}
	}
	return blocks
}

// inLieuOf keeps whatever the replacement does not say. Both blocks' citations count.
func inLieuOf(b, original *rulefile.Block) *rulefile.Block {
	merged := *b
	// The first attribute with a name is the one that is read.
	merged.Kind, merged.Replaced, merged.Attributes = original.Kind, original, slices.Concat(b.Attributes, original.Attributes)
	return &merged
}
