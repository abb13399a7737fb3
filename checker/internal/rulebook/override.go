package rulebook

import (
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// namespace says which kinds of block may not share a name. Other kinds cannot be replaced.
func namespace(kind string) string {
	switch kind {
	case "input", "value", "governing", "suppose", "subject", "table", "mode", "interaction":
		return "value"
	case "check", "inspect":
		return "check"
	case "notice", "erratum":
		return "notice"
	case "refuse", "measured", "claim", "remedy", "trial":
		return kind
	}
	return ""
}

// applyOverrides settles each name's one definition. A shared file may replace
// an original, and the report's own files may replace either.
func (l *linker) applyOverrides(shared, own []*block) {
	type key struct{ namespace, name string }
	current := map[key]*block{}
	var order []key
	l.blocks = map[string][]*block{}
	for _, b := range slices.Concat(shared, own) {
		k := key{namespace(b.kind), b.name}
		switch first := current[k]; {
		case b.kind == "supply" || l.flag(b, "replaces"):
		case k.namespace == "":
			l.blocks[b.kind] = append(l.blocks[b.kind], b)
		case first != nil:
			l.report(b.place, "%s is also defined at %s; to stand in lieu of a definition, add `replaces = true`", b.name, first.place)
		default:
			current[k], order = b, append(order, k)
		}
	}
	for _, layer := range [][]*block{shared, own} {
		replacedAt := map[key]source.Place{}
		for _, b := range l.replacements(layer) {
			k := key{namespace(b.kind), b.name}
			original := current[k]
			switch other, twice := replacedAt[k]; {
			case twice:
				l.report(b.place, "%s is also replaced at %s", b.name, other)
			case original == nil || original.kind != b.kind && (original.kind != "input" || b.kind != "value"):
				l.report(b.place, "there is no %s %q to replace or supply", b.kind, b.name)
			default:
				current[k], replacedAt[k] = b.inLieuOf(original), b.place
			}
		}
	}
	for _, k := range order {
		b := current[k]
		l.blocks[b.kind] = append(l.blocks[b.kind], b)
		if k.namespace == "value" {
			l.definitions[b.name] = b
			if strings.Contains(b.name, ".") || slices.Contains(reservedNames(), b.name) {
				l.report(b.place, "a %s cannot be called %q", b.kind, b.name)
			}
		}
	}
}

// replacements lists a layer's overrides. Each line of a supply block replaces an input's expression.
func (l *linker) replacements(layer []*block) []*block {
	var blocks []*block
	for _, b := range layer {
		if b.kind == "supply" {
			for _, a := range b.attributes {
				blocks = append(blocks, &block{kind: "input", name: a.Name, place: a.Place, attributes: []attribute{{Name: "expr", Value: a.Value}}})
			}
		} else if l.flag(b, "replaces") {
			blocks = append(blocks, b)
		}
	}
	return blocks
}

// inLieuOf keeps whatever the replacement does not say. Both blocks' citations count.
func (b *block) inLieuOf(original *block) *block {
	merged := *b
	// The first attribute with a name is the one that is read.
	merged.kind, merged.replaced, merged.attributes = original.kind, original, slices.Concat(b.attributes, original.attributes)
	return &merged
}
